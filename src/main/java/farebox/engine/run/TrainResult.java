package farebox.engine.run;

import java.util.List;

/**
 * The coaches that one train ran with.
 *
 * @param reserved the mean number of reserved coaches
 * @param formations each formation that ran, the most frequent first
 */
public record TrainResult(
    String service, double reserved, double unreserved, List<FormationShare> formations) {

  /** A formation, and the share of the replications in which it ran. */
  public record FormationShare(int reserved, int unreserved, double share) {}
}
