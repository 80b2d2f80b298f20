package farebox.engine.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The figures of some departures.
 *
 * @param sold so far
 * @param expected in the end. A departure that is not priced yet counts with what it has sold
 * @param load of the seats over all legs, so far, as are the next two
 * @param yield the revenue for each passenger-km, or for each passenger and leg without distances
 * @param congestion the share of the legs that are over 95% full
 * @param forecast as it stood; null where none is on record, and likewise the next two
 */
public record ReportRow(
    String name,
    int departures,
    Takings sold,
    Takings expected,
    @Nullable Double load,
    @Nullable Double yield,
    @Nullable Double congestion,
    @Nullable Comparison forecast,
    @Nullable Comparison lastYear,
    @Nullable Double budget) {

  /** The departures that have a figure to be compared with: what they come to, and that figure. */
  public record Comparison(int departures, Takings own, Takings other) {

    /** 0.1 is a tenth more than the other; null if that is nothing. */
    public @Nullable Double revenueChange() {
      return other.revenue() > 0 ? own.revenue() / other.revenue() - 1 : null;
    }

    public @Nullable Double passengerChange() {
      return other.passengers() > 0 ? own.passengers() / other.passengers() - 1 : null;
    }
  }

  static ReportRow of(
      String name, List<ReportedDeparture> all, int daysAhead, @Nullable Double budget) {
    Takings sold = Takings.NONE;
    Takings expected = Takings.NONE;
    for (ReportedDeparture each : all) {
      var own = new Takings(each.sold().passengers(), each.sold().revenue());
      sold = sold.plus(own);
      expected = expected.plus(Objects.requireNonNullElse(each.expected(), own));
    }
    return new ReportRow(
        name,
        all.size(),
        sold,
        expected,
        ratio(all, ServiceSales::passengerKm, ServiceSales::seatKm),
        ratio(all, ServiceSales::revenue, ServiceSales::passengerKm),
        ratio(all, ServiceSales::fullLegs, ServiceSales::legs),
        compare(all, each -> each.hasLeft() ? each.forecasts().get(daysAhead) : null),
        compare(all, ReportedDeparture::lastYear),
        budget);
  }

  /** By what share the expected revenue is above the budget. */
  public @Nullable Double budgetChange() {
    return budget == null || budget == 0 ? null : expected.revenue() / budget - 1;
  }

  private static @Nullable Double ratio(
      List<ReportedDeparture> all,
      ToDoubleFunction<ServiceSales> part,
      ToDoubleFunction<ServiceSales> whole) {
    double total = all.stream().map(ReportedDeparture::sold).mapToDouble(whole).sum();
    return total > 0
        ? all.stream().map(ReportedDeparture::sold).mapToDouble(part).sum() / total
        : null;
  }

  private static @Nullable Comparison compare(
      List<ReportedDeparture> all, Function<ReportedDeparture, @Nullable Takings> figure) {
    var sum = new Comparison(0, Takings.NONE, Takings.NONE);
    for (ReportedDeparture each : all) {
      Takings other = figure.apply(each);
      if (other != null && each.expected() != null) {
        sum =
            new Comparison(
                sum.departures() + 1, sum.own().plus(each.expected()), sum.other().plus(other));
      }
    }
    return sum.departures() == 0 ? null : sum;
  }
}
