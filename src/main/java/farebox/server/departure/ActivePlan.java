package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonProperty;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.ExpectedSales;
import farebox.engine.live.SolveInput;
import farebox.engine.policy.PlanReport.TrainCoaches;
import java.util.List;

/**
 * The plan on sale, stored as what it follows from. Any process gets the same prices by solving the
 * input again, and replaying the bookings and reviews since.
 *
 * @param solve the id of the last solve or review, which tells newer from older
 * @param reviews those held since the solve from the input, in order
 * @param prices what the last solve or review gave
 */
public record ActivePlan(
    long solve,
    @JsonProperty("footing") FullSolve fullSolve,
    List<Review> reviews,
    @JsonProperty("shown") Prices prices) {

  /**
   * The last full solve, and the sales that it expects.
   *
   * @param revision the revision's id
   * @param entries the number of the last entry that the input includes
   * @param earlierSeats as the departure counted them then
   */
  public record FullSolve(
      long solve,
      long revision,
      long entries,
      long earlierSeats,
      @JsonProperty("basis") SolveInput input,
      @JsonProperty("outlook") ExpectedSales expectedSales,
      ExpectedCurve curve) {}

  /** A review of the checkpoints up to a time, which was held after so many entries. */
  public record Review(long entries, double daysLeft) {}

  /**
   * Prices by product, and the recommended coaches.
   *
   * @param controls the policy's own prices
   * @param offered those prices under the analyst's rules
   */
  public record Prices(double[] controls, double[] offered, List<TrainCoaches> coaches) {}
}
