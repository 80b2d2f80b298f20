package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonProperty;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.ExpectedSales;
import farebox.engine.live.SolveInput;
import farebox.engine.policy.PlanReport.TrainCoaches;
import java.util.List;

/**
 * The plan on sale. A policy's plan is code and cannot be stored, so this holds what it follows
 * from: any process gets the same prices by solving the input, and playing the bookings and reviews
 * since.
 *
 * @param solve the id of the last solve or review, which tells newer from older
 * @param reviews those held since the solve from the input, in order
 * @param shown what the last solve or review gave
 */
public record ActivePlan(
    long solve, @JsonProperty("footing") FullSolve fullSolve, List<Review> reviews, Shown shown) {

  /**
   * The last solve from scratch, and what it foresaw.
   *
   * @param revision the revision's id
   * @param entries the bookings and cancellations that the input holds
   * @param earlierSeats as the departure counted them then
   */
  public record FullSolve(
      long solve,
      long revision,
      long entries,
      long earlierSeats,
      @JsonProperty("basis") SolveInput input,
      ExpectedSales outlook,
      ExpectedCurve curve) {}

  /** The policy's checkpoints up to a time were held after so many entries. */
  public record Review(long entries, double daysLeft) {}

  /**
   * Prices by product, and the recommended coaches.
   *
   * @param controls the policy's own prices
   * @param offered those prices under the analyst's rules
   */
  public record Shown(double[] controls, double[] offered, List<TrainCoaches> coaches) {}
}
