package farebox.format.run;

import farebox.engine.policy.PlanReport;
import farebox.format.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A plan as tables: prices, bid prices, coaches, booking limits, seat values and notes. */
public final class PlanTables {

  private PlanTables() {}

  /** The prices, and each other part that the plan has. */
  public static List<Table> of(PlanReport plan) {
    List<Table> parts = parts(plan);
    return Stream.concat(parts.stream().limit(1), parts.stream().skip(1).filter(Table::hasData))
        .toList();
  }

  /** The bid prices, coaches and booking limits, even if empty. */
  public static List<Table> controls(PlanReport plan) {
    return List.of(
        Table.of("Bid prices", plan.bidPrices())
            .text("Leg", PlanReport.BidPrice::leg)
            .text("Cabin", PlanReport.BidPrice::cabin)
            .number("Bid price", PlanReport.BidPrice::value)
            .build(),
        Table.of("Planned coaches", plan.coaches())
            .text("Service", PlanReport.TrainCoaches::service)
            .number("Reserved coaches", PlanReport.TrainCoaches::reserved)
            .number("Unreserved coaches", PlanReport.TrainCoaches::unreserved)
            .build(),
        Table.of("Booking limits", plan.bookingLimits())
            .text("Leg", PlanReport.BookingLimit::leg)
            .text("Cabin", PlanReport.BookingLimit::cabin)
            .number("Fare class", PlanReport.BookingLimit::fareClass)
            .number("Seats", PlanReport.BookingLimit::seats)
            .number("Protected seats", PlanReport.BookingLimit::protectedSeats)
            .build());
  }

  /** Every part, even if empty, in a fixed order. */
  static List<Table> parts(PlanReport plan) {
    List<Table> parts = new ArrayList<>(List.of(prices(plan)));
    parts.addAll(controls(plan));
    parts.add(seatValues(plan));
    List<String> notes = Stream.concat(plan.notes().stream(), plan.warnings().stream()).toList();
    parts.add(Table.of("Notes", notes).text("Note", note -> note).build());
    return parts;
  }

  private static Table prices(PlanReport plan) {
    return Table.of("Prices", plan.prices())
        .text("Product", PlanReport.Price::product)
        .number("Period", PlanReport.Price::period)
        .number("Price", PlanReport.Price::price)
        .text("On sale", offer -> offer.price() == null ? "no" : "yes")
        .build();
  }

  private static Table seatValues(PlanReport plan) {
    return Table.of("Seat values", Nested.of(plan.seatValues(), PlanReport.SeatValues::values))
        .text("Leg", point -> point.owner().leg())
        .text("Cabin", point -> point.owner().cabin())
        .number("Days before", point -> point.owner().daysBefore())
        .number("Seats left", point -> point.owner().seatsLeft().get(point.index()))
        .number("Bid price", Nested::item)
        .build();
  }
}
