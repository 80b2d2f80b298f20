package farebox.engine.sweep;

import farebox.engine.run.Headline;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that a railway may do or not. Its value is the gain between two policies that differ
 * only in it (Manchiraju et al., section 5.2).
 */
public enum Lever {
  DYNAMIC_PRICING,
  FLEXIBLE_COACHES;

  private record Pair(String with, String without) {}

  private Stream<Pair> pairs() {
    return switch (this) {
      case DYNAMIC_PRICING ->
          Stream.of(
              new Pair("dynamic-fixed", "static-fixed"),
              new Pair("dynamic-flexible", "static-flexible"));
      case FLEXIBLE_COACHES ->
          Stream.of(
              new Pair("static-flexible", "static-fixed"),
              new Pair("dynamic-flexible", "dynamic-fixed"));
    };
  }

  /** Its value alone, and where the other lever is pulled too, as far as the policies were run. */
  public List<Gain> gains(List<SweepPoint> points) {
    List<String> policies = points.get(0).results().stream().map(Headline::policy).toList();
    return pairs()
        .filter(pair -> policies.contains(pair.with()) && policies.contains(pair.without()))
        .map(
            pair ->
                Gain.of(points, policies.indexOf(pair.with()), policies.indexOf(pair.without())))
        .toList();
  }
}
