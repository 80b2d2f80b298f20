package farebox.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the customers of a replication went, on average. A first choice is what a customer would
 * take if every closed product were on sale too.
 *
 * @param firstChoice bought their first choice
 * @param moved found it closed, and bought another product
 * @param left found it closed or dearer than they would pay, and left
 * @param uninterested would not have bought anyway
 * @param segments whom each segment bought from; empty without rivals. A rival's customers count
 *     above among those who left or were uninterested
 */
public record CustomerFlow(
    double firstChoice,
    double moved,
    double left,
    double uninterested,
    List<SegmentFlow> segments) {

  /** The customers who bought from a rival; null without rivals. */
  public @Nullable Double toRivals() {
    return segments.isEmpty() ? null : segments.stream().mapToDouble(SegmentFlow::toRivals).sum();
  }
}
