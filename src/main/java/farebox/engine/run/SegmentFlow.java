package farebox.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whom one segment's customers bought from in a replication, on average.
 *
 * @param ours bought from the operator
 * @param rivals those that the segment considers
 * @param none did not travel
 */
public record SegmentFlow(String segment, double ours, List<RivalSales> rivals, double none) {

  /**
   * What one rival sold to the segment.
   *
   * @param meanPrice null if it sold nothing
   */
  public record RivalSales(String rival, double customers, @Nullable Double meanPrice) {}

  public double toRivals() {
    return rivals.stream().mapToDouble(RivalSales::customers).sum();
  }
}
