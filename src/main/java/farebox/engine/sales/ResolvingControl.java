package farebox.engine.sales;

import java.util.function.BiFunction;

/**
 * Prices from a solution that it replaces at each checkpoint.
 *
 * @param <S> what one solve gives
 */
public abstract class ResolvingControl<S> implements Control {
  protected final SalesState sales;
  private final Checkpoints reviews;
  private final BiFunction<SalesState, S, S> solver;
  protected S solution;

  /**
   * Opens on a state. If a review fell due since the first solve, it is held at once.
   *
   * @param solver solves again from a state, given the last solution
   */
  protected ResolvingControl(
      SalesState sales,
      S first,
      double solvedAt,
      Checkpoints reviews,
      BiFunction<SalesState, S, S> solver) {
    this.sales = sales;
    this.reviews = reviews;
    this.solver = solver;
    solution = reviews.after(solvedAt) >= sales.daysLeft() ? solver.apply(sales, first) : first;
  }

  @Override
  public final double nextReview() {
    return reviews.after(sales.daysLeft());
  }

  @Override
  public final void review() {
    solution = solver.apply(sales, solution);
  }
}
