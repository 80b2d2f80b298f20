package farebox.format.run;

import farebox.engine.run.Headline;
import farebox.engine.run.Replay;
import farebox.engine.sweep.CongestionCost;
import farebox.engine.sweep.Gain;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.sweep.SweepResult;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sweeps and replays as tables, for CSV and Excel. Scripts depend on the headings. */
public final class WhatIfTables {
  private WhatIfTables() {}

  /** Adds a policy's figures to a table whose rows each have one. */
  public static <T> TableBuilder<T> withHeadline(
      TableBuilder<T> table, Function<T, Headline> headline) {
    table
        .text("Policy", row -> headline.apply(row).label())
        .text("Policy id", row -> headline.apply(row).policy());
    ResultTables.estimate(table, "Profit", headline.andThen(Headline::profit));
    ResultTables.estimate(table, "Revenue", headline.andThen(Headline::revenue));
    ResultTables.estimate(table, "Coach cost", headline.andThen(Headline::coachCost));
    ResultTables.estimate(table, "Standing penalty", headline.andThen(Headline::standingPenalty));
    return table
        .number("Gap percent", row -> headline.apply(row).gapPercent())
        .number("Load factor", row -> headline.apply(row).loadFactor())
        .number("Congestion", row -> headline.apply(row).congestion())
        .number("Coaches", row -> headline.apply(row).coaches());
  }

  public static List<Table> of(SweepResult sweep) {
    return Stream.of(
            points(sweep),
            gains("Dynamic pricing", sweep.dynamicPricing()),
            gains("Flexible coaches", sweep.flexibleCoaches()),
            congestion(sweep.congestionCosts()))
        .filter(Table::hasData)
        .toList();
  }

  private static Table points(SweepResult sweep) {
    record Line(SweepPoint point, Headline result) {
      @Nullable Double bound() {
        return point.bound() == null ? null : point.bound().value();
      }
    }
    List<Line> lines =
        sweep.points().stream()
            .flatMap(point -> point.results().stream().map(result -> new Line(point, result)))
            .toList();
    TableBuilder<Line> table =
        Table.of("Points", lines)
            .text("Parameter", line -> sweep.parameter())
            .number("Value", line -> line.point().value())
            .number("Run", line -> line.point().run())
            .text("Currency", line -> sweep.currency());
    return withHeadline(table, Line::result).number("Bound value", Line::bound).build();
  }

  private static Table gains(String title, List<Gain> gains) {
    record Line(Gain gain, Gain.Step step) {}
    List<Line> lines =
        gains.stream()
            .flatMap(gain -> gain.steps().stream().map(step -> new Line(gain, step)))
            .toList();
    TableBuilder<Line> table =
        Table.of(title, lines)
            .text("Policy", line -> line.gain().policy())
            .text("Over", line -> line.gain().over())
            .number("Value", line -> line.step().value());
    ResultTables.estimate(table, "Gain", line -> line.step().profit());
    return table.number("Gain percent", line -> line.step().percent()).build();
  }

  private static Table congestion(List<CongestionCost> costs) {
    return Table.of("Congestion costs", costs)
        .text("Policy", CongestionCost::policy)
        .number("Limit", CongestionCost::limit)
        .number("Congestion without limit", cost -> cost.unlimited().congestion())
        .number(
            "Profit before penalty without limit", cost -> cost.unlimited().profitBeforePenalty())
        .number(
            "Standing penalty needed",
            cost -> cost.limited() == null ? null : cost.limited().standingPenalty())
        .number(
            "Congestion reached",
            cost -> cost.limited() == null ? null : cost.limited().congestion())
        .number("Cost", CongestionCost::cost)
        .build();
  }

  public static List<Table> of(Replay replay) {
    record Moment(Replay.Side side, int time) {}
    record Line(String label, Replay.Sales sales) {}
    List<Moment> moments =
        replay.sides().stream()
            .flatMap(
                side ->
                    IntStream.range(0, side.tickets().size())
                        .mapToObj(time -> new Moment(side, time)))
            .toList();
    List<Line> lines =
        replay.sides().stream()
            .flatMap(side -> side.products().stream().map(sales -> new Line(side.label(), sales)))
            .toList();
    return List.of(
        Table.of("Sales", moments)
            .text("Policy", moment -> moment.side().label())
            .number("Days before", moment -> replay.daysBefore().get(moment.time()))
            .number("Tickets", moment -> moment.side().tickets().get(moment.time()))
            .number("Takings", moment -> moment.side().takings().get(moment.time()))
            .text("Product", moment -> replay.product())
            .number("Price", moment -> moment.side().prices().get(moment.time()))
            .build(),
        Table.of("Products", lines)
            .text("Policy", Line::label)
            .text("Product", line -> line.sales().product())
            .number("Tickets", line -> line.sales().tickets())
            .number("Takings", line -> line.sales().takings())
            .build());
  }
}
