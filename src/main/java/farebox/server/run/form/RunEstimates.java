package farebox.server.run.form;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.PolicyTiming;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.simulation.Conditions;
import farebox.engine.sweep.Variation;
import farebox.engine.text.NumberText;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Predicts how long a run or a sweep takes, and how precise it is, by trying its policies. */
@ApplicationScoped
public class RunEstimates {
  private static final int KEPT_IN_MEMORY = 500;
  private static final double WANTED_MARGIN = 0.005;
  private static final BigDecimal MIN_SUGGESTED = BigDecimal.TEN;

  private record Key(long revision, PolicyChoice choice, Conditions conditions) {}

  private final Cache<Key, PolicyTiming> timings =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).build();
  private final Scenarios scenarios;

  RunEstimates(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  /**
   * The estimate in words.
   *
   * @param variations those of a sweep; empty for a run
   * @throws InvalidInputException if the request could not run
   */
  public String sentence(Revision revision, RunRequest request, List<Variation> variations) {
    CompiledScenario scenario = scenarios.content(revision);
    List<PolicyTiming> tried =
        new Runner(scenario, request)
            .choices().stream()
                .map(
                    choice ->
                        timing(new Key(revision.id(), choice, request.conditions()), scenario))
                .toList();
    int cores = Runtime.getRuntime().availableProcessors();
    double runs =
        variations.isEmpty() ? 1 : variations.stream().mapToDouble(Variation::customerFactor).sum();
    double seconds =
        runs
            * tried.stream()
                .mapToDouble(timing -> timing.seconds(request.replications(), cores))
                .sum();
    return "It should take %s %s on this machine."
            .formatted(
                tried.stream().anyMatch(PolicyTiming::cutShort) ? "more than" : "about",
                duration(seconds))
        + precision(tried.subList(0, request.policies().size()), request.replications());
  }

  /** One at a time, so that pilot runs neither distort each other's times nor slow the pages. */
  private PolicyTiming timing(Key key, CompiledScenario scenario) {
    return timings.get(
        key,
        same -> {
          synchronized (timings) {
            return PolicyTiming.of(scenario, key.choice(), key.conditions());
          }
        });
  }

  private static String precision(List<PolicyTiming> tried, int replications) {
    PolicyTiming widest =
        Collections.max(tried, Comparator.comparingDouble(PolicyTiming::variation));
    if (widest.variation() == 0) {
      return "";
    }
    Double margin = widest.margin(replications);
    String known =
        margin == null
            ? " One replication gives no confidence interval."
            : " Profits will be known to about ±" + NumberText.significant(100 * margin, 2) + "%.";
    var needed =
        new BigDecimal(widest.replicationsFor(WANTED_MARGIN), new MathContext(2, RoundingMode.UP));
    return known
        + " Suggested: %s replications or more, for ±%s."
            .formatted(
                NumberText.whole(needed.max(MIN_SUGGESTED)), NumberText.finePercent(WANTED_MARGIN));
  }

  private static String duration(double seconds) {
    if (seconds < 90) {
      return NumberText.count(Math.ceil(seconds), "second");
    }
    return seconds < 90 * 60
        ? NumberText.count(seconds / 60, "minute")
        : NumberText.count(seconds / 3600, "hour");
  }
}
