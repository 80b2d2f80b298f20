package farebox.format.run;

import farebox.engine.run.JourneyResult;
import farebox.engine.run.LegResult;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.TrainResult;
import farebox.format.table.Table;
import java.util.List;

/** One policy's results by rival, train, leg, journey and time. */
final class DetailTables {

  private DetailTables() {}

  /** Every table, even if empty, in a fixed order. */
  static List<Table> of(PolicyResult result, List<Double> daysBefore) {
    return List.of(
        differences(result),
        coaches(result),
        formations(result),
        legs(result),
        fareClasses(result),
        journeys(result),
        fares(result),
        pricePaths(result, daysBefore),
        bookingCurve(result, daysBefore));
  }

  private static Table differences(PolicyResult result) {
    return Table.of("Differences", result.differences())
        .text("Against", PolicyResult.Difference::against)
        .number("Difference", difference -> difference.profit().mean())
        .number("Difference standard error", difference -> difference.profit().standardError())
        .number("Widest replication", PolicyResult.Difference::widestReplication)
        .build();
  }

  private static Table coaches(PolicyResult result) {
    return Table.of("Coaches", result.coaches())
        .text("Service", TrainResult::service)
        .number("Reserved coaches", TrainResult::reserved)
        .number("Unreserved coaches", TrainResult::unreserved)
        .build();
  }

  private static Table formations(PolicyResult result) {
    return Table.of("Formations", Nested.of(result.coaches(), TrainResult::formations))
        .text("Service", formation -> formation.owner().service())
        .number("Reserved coaches", formation -> formation.item().reserved())
        .number("Unreserved coaches", formation -> formation.item().unreserved())
        .number("Share of replications", formation -> formation.item().share())
        .build();
  }

  private static Table legs(PolicyResult result) {
    return Table.of("Legs", result.legs())
        .text("Service", LegResult::service)
        .text("Leg", LegResult::leg)
        .text("From", LegResult::from)
        .text("To", LegResult::to)
        .text("Cabin", LegResult::cabin)
        .number("Reserved passengers", LegResult::reservedPassengers)
        .number("Reserved seats", LegResult::reservedSeats)
        .number("Unreserved passengers", LegResult::unreservedPassengers)
        .number("Unreserved seats", LegResult::unreservedSeats)
        .number("Standing", LegResult::standing)
        .number("Load factor", LegResult::loadFactor)
        .number("Congestion", LegResult::congestion)
        .build();
  }

  private static Table fareClasses(PolicyResult result) {
    return Table.of("Seats by fare class", Nested.of(result.legs(), LegResult::seatsByFareClass))
        .text("Leg", seats -> seats.owner().leg())
        .text("Cabin", seats -> seats.owner().cabin())
        .number("Fare class", seats -> seats.index() + 1)
        .number("Seats", Nested::item)
        .build();
  }

  private static Table journeys(PolicyResult result) {
    return Table.of("Journeys", result.journeys())
        .text("Product", JourneyResult::product)
        .number("Tickets", JourneyResult::tickets)
        .number("Mean price", JourneyResult::meanPrice)
        .build();
  }

  private static Table fares(PolicyResult result) {
    return Table.of("Tickets by fare", Nested.of(result.journeys(), JourneyResult::fares))
        .text("Product", fare -> fare.owner().product())
        .number("Price", fare -> fare.item().price())
        .number("Tickets", fare -> fare.item().tickets())
        .build();
  }

  private static Table pricePaths(PolicyResult result, List<Double> daysBefore) {
    return Table.of("Price paths", Nested.of(result.journeys(), JourneyResult::pricePath))
        .text("Product", point -> point.owner().product())
        .number("Days before", point -> daysBefore.get(point.index()))
        .number("Mean price", point -> point.item().price())
        .number("Share on sale", point -> point.item().openShare())
        .build();
  }

  private static Table bookingCurve(PolicyResult result, List<Double> daysBefore) {
    return Table.of("Booking curves", Nested.of(List.of(result), PolicyResult::bookingCurve))
        .number("Days before", point -> daysBefore.get(point.index()))
        .number("Tickets", Nested::item)
        .build();
  }
}
