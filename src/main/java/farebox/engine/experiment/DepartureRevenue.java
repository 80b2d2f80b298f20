package farebox.engine.experiment;

import java.time.LocalDate;

/**
 * What one departure earned in the end. One that ran and sold nothing has an outcome of 0.
 *
 * @param forecast its expected revenue, or any figure in proportion to that, such as its level. It
 *     must not depend on the arm, so take it from before the test. A poor one does no harm, and
 *     with 1 for all there is none
 */
public record DepartureRevenue(String service, LocalDate date, double revenue, double forecast) {
  public DepartureRevenue {
    if (!Double.isFinite(revenue + forecast) || revenue < 0 || forecast < 0) {
      throw new IllegalArgumentException(
          "%s on %s has revenue %s and forecast %s".formatted(service, date, revenue, forecast));
    }
  }
}
