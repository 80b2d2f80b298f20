package farebox.engine.run;

import farebox.engine.run.PolicyResult.Summary;
import farebox.engine.simulation.Estimate;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a policy's result. Pages, the terminal and the exports all take their columns from
 * {@link #ALL}.
 *
 * @param heading its column in CSV files and workbooks, on which scripts depend
 * @param title its name on pages and in the terminal
 * @param inSummary whether sweeps and comparisons of runs have it too
 */
public record Figure(
    String heading,
    String title,
    Unit unit,
    Shown shown,
    boolean inSummary,
    Function<PolicyFigures, @Nullable Number> reader) {
  /** A share of 0.5 and a percentage of 50 are both shown as 50%. */
  public enum Unit {
    MONEY,
    PRICE,
    PERCENT,
    SHARE,
    COUNT
  }

  /** Where people see a figure. The exports have every one. */
  public enum Shown {
    PROMINENTLY,
    WITH_COACHES,
    WITHOUT_COACHES,
    /** Wherever profit is not simply the revenue. */
    WITH_COSTS,
    NOWHERE
  }

  public static final Figure PROFIT =
      summary("Profit", one -> one.profit().mean()).show(Unit.MONEY, Shown.PROMINENTLY);

  /** In the order of the exports' columns, so a new figure goes last. */
  public static final List<Figure> ALL =
      List.of(
          PROFIT,
          summary("Profit standard error", one -> one.profit().standardError()),
          summary("Revenue", one -> one.revenue().mean()).show(Unit.MONEY, Shown.WITH_COSTS),
          summary("Revenue standard error", one -> one.revenue().standardError()),
          summary("Coach cost", one -> one.coachCost().mean()).show(Unit.MONEY, Shown.WITH_COACHES),
          summary("Coach cost standard error", one -> one.coachCost().standardError()),
          summary("Standing penalty", one -> one.standingPenalty().mean())
              .show(Unit.MONEY, Shown.WITH_COACHES),
          summary("Standing penalty standard error", one -> one.standingPenalty().standardError()),
          detail("Difference to best", one -> one.differenceToBest().mean()),
          detail(
              "Difference to best standard error", one -> one.differenceToBest().standardError()),
          summary("Gap percent", Summary::gapPercent)
              .showAs("Gap to the bound", Unit.PERCENT, Shown.PROMINENTLY),
          detail("Opportunity percent", PolicyResult::opportunityPercent)
              .showAs("Opportunity won", Unit.PERCENT, Shown.PROMINENTLY),
          summary("Load factor", Summary::loadFactor).show(Unit.SHARE, Shown.PROMINENTLY),
          summary("Congestion", Summary::congestion).show(Unit.SHARE, Shown.PROMINENTLY),
          detail("Full leg share", PolicyResult::fullLegShare)
              .showAs("Legs over 95% full", Unit.SHARE, Shown.WITHOUT_COACHES),
          detail("Tickets", PolicyResult::tickets),
          detail("Mean price", PolicyResult::meanPrice).show(Unit.PRICE, Shown.WITHOUT_COACHES),
          detail("Oversold", PolicyResult::oversold),
          detail("Lowest profit", one -> one.profitSpread().min()),
          detail("Lower quartile", one -> one.profitSpread().lowerQuartile()),
          detail("Median profit", one -> one.profitSpread().median()),
          detail("Upper quartile", one -> one.profitSpread().upperQuartile()),
          detail("Highest profit", one -> one.profitSpread().max()),
          detail("Customers with first choice", one -> one.customers().firstChoice()),
          detail("Customers moved", one -> one.customers().moved()),
          detail("Customers lost", one -> one.customers().left()),
          detail("Customers uninterested", one -> one.customers().uninterested()),
          detail("Plan objective", one -> one.plan().objective()),
          detail("Solve seconds", PolicyResult::solveSeconds),
          detail("Simulate seconds", PolicyResult::simulateSeconds),
          summary("Coaches", Summary::coaches).showAs("Coaches run", Unit.COUNT, Shown.PROMINENTLY),
          summary("Passenger cost", one -> mean(one.passengerCost()))
              .show(Unit.MONEY, Shown.WITH_COSTS),
          summary("Denied boarding", Summary::denied)
              .showAs("Left behind", Unit.COUNT, Shown.PROMINENTLY),
          summary("Denied boarding cost", one -> mean(one.deniedCost()))
              .showAs("Cost of those left behind", Unit.MONEY, Shown.WITH_COSTS),
          summary("Customers to rivals", Summary::customersToRivals)
              .showAs("Went to rivals", Unit.COUNT, Shown.PROMINENTLY),
          detail("Split journeys", PolicyResult::splitJourneys)
              .show(Unit.COUNT, Shown.PROMINENTLY));

  private static @Nullable Double mean(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.mean();
  }

  private static Figure summary(String heading, Function<Summary, @Nullable Number> reader) {
    return new Figure(
        heading, heading, Unit.COUNT, Shown.NOWHERE, true, one -> reader.apply(one.summary()));
  }

  private static Figure detail(String heading, Function<PolicyResult, @Nullable Number> reader) {
    return new Figure(
        heading,
        heading,
        Unit.COUNT,
        Shown.NOWHERE,
        false,
        one -> one instanceof PolicyResult full ? reader.apply(full) : null);
  }

  private Figure show(Unit in, Shown where) {
    return showAs(heading, in, where);
  }

  private Figure showAs(String name, Unit in, Shown where) {
    return new Figure(heading, name, in, where, inSummary, reader);
  }

  /** The figures to show for these results, without those that none of them has. */
  public static List<Figure> shownFor(List<? extends PolicyFigures> results) {
    boolean coaches = results.stream().anyMatch(one -> one.summary().coaches() != null);
    Set<Shown> wanted =
        EnumSet.of(Shown.PROMINENTLY, coaches ? Shown.WITH_COACHES : Shown.WITHOUT_COACHES);
    if (coaches
        || results.stream()
            .map(PolicyFigures::summary)
            .anyMatch(one -> one.passengerCost() != null || one.deniedCost() != null)) {
      wanted.add(Shown.WITH_COSTS);
    }
    return ALL.stream()
        .filter(figure -> wanted.contains(figure.shown))
        .filter(figure -> results.stream().anyMatch(one -> figure.reader.apply(one) != null))
        .toList();
  }

  /** Its value as people see it, so a share is in percent; null where the result has none. */
  public @Nullable Double value(PolicyFigures result) {
    Number value = reader.apply(result);
    return value == null ? null : value.doubleValue() * (unit == Unit.SHARE ? 100 : 1);
  }

  public boolean isPercent() {
    return unit == Unit.PERCENT || unit == Unit.SHARE;
  }

  public String text(PolicyFigures result, Money money) {
    Number value = reader.apply(result);
    if (value == null) {
      return NumberText.DASH;
    }
    return switch (unit) {
      case MONEY -> money.total(value.doubleValue());
      case PRICE -> money.price(value.doubleValue());
      case PERCENT -> NumberText.tenths(value) + "%";
      case SHARE -> NumberText.percent(value);
      case COUNT -> NumberText.tenths(value);
    };
  }
}
