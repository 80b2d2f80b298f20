package farebox.format.run;

import farebox.engine.run.PolicyResult;
import farebox.engine.run.Replay;
import farebox.engine.sweep.CongestionCost;
import farebox.engine.sweep.Gain;
import farebox.engine.sweep.SweepPoint;
import farebox.engine.sweep.SweepResult;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.util.List;
import java.util.stream.Stream;

/** Sweeps and replays as tables, for CSV and Excel. Scripts depend on the headings. */
public final class WhatIfTables {
  private WhatIfTables() {}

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
    TableBuilder<Nested<SweepPoint, PolicyResult.Summary>> table =
        Table.of("Points", Nested.of(sweep.points(), SweepPoint::results))
            .text("Parameter", row -> sweep.parameter())
            .number("Value", row -> row.owner().value())
            .number("Run", row -> row.owner().run())
            .text("Currency", row -> sweep.currency());
    return ResultTables.withFigures(table, Nested::item, true)
        .number("Bound value", row -> row.owner().boundValue())
        .build();
  }

  private static Table gains(String title, List<Gain> gains) {
    return Table.of(title, Nested.of(gains, Gain::steps))
        .text("Policy", step -> step.owner().policy())
        .text("Over", step -> step.owner().over())
        .number("Value", step -> step.item().value())
        .number("Gain", step -> step.item().profit().mean())
        .number("Gain standard error", step -> step.item().profit().standardError())
        .number("Gain percent", step -> step.item().percent())
        .build();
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
    return List.of(
        Table.of("Sales", Nested.of(replay.sides(), Replay.Side::tickets))
            .text("Policy", moment -> moment.owner().label())
            .number("Days before", moment -> replay.daysBefore().get(moment.index()))
            .number("Tickets", Nested::item)
            .number("Takings", moment -> moment.owner().takings().get(moment.index()))
            .text("Product", moment -> replay.product())
            .number("Price", moment -> moment.owner().prices().get(moment.index()))
            .build(),
        Table.of("Products", Nested.of(replay.sides(), Replay.Side::products))
            .text("Policy", sales -> sales.owner().label())
            .text("Product", sales -> sales.item().product())
            .number("Tickets", sales -> sales.item().tickets())
            .number("Takings", sales -> sales.item().takings())
            .build());
  }
}
