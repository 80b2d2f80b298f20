package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import farebox.engine.live.ExpectedCurve;
import farebox.engine.live.ExpectedSales;
import farebox.engine.live.SolveInput;
import farebox.engine.live.TableLife;
import farebox.engine.policy.PlanReport.TrainCoaches;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a stand-alone departure's last solves leave for the next one, and for watching its sales.
 *
 * @param solve the id of the last solve, which tells newer from older
 * @param reviews empty, except in a plan that was stored without a table
 * @param prices what the last solve gave. A plan that was stored without a table sells at these
 * @param source null in such a plan
 */
public record ActivePlan(
    long solve,
    @JsonProperty("footing") FullSolve fullSolve,
    List<Review> reviews,
    @JsonProperty("shown") Prices prices,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TableSource source) {

  /** About the numbers that it holds for each product, and for each point of its curves. */
  private static final int NUMBERS_EACH = 8;

  /**
   * What the table on sale was made from.
   *
   * @param basis the state that the plan was solved from
   * @param state the one that it was read from
   * @param entries the number of the last entry that this state includes
   */
  public record TableSource(SolveInput basis, SolveInput state, long entries, TableLife life) {}

  /** About the bytes that it takes in memory. */
  int weight() {
    ExpectedSales expected = fullSolve.expectedSales();
    int points = expected.tickets().daysLeft().length;
    return Double.BYTES
        * (points * (expected.passengers().length + NUMBERS_EACH)
            + expected.toCome().length * NUMBERS_EACH);
  }

  /**
   * The last solve that was not routine, and the sales that it expects.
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
