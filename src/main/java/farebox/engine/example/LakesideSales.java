package farebox.engine.example;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.history.Item;
import farebox.engine.method.Problem;
import farebox.engine.policy.Plan;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What {@link LakesideCoaches} sells, by the simulator, under fares that step up with the load. A
 * departure's sales depend only on its service and date, so later exports repeat the earlier ones.
 */
public final class LakesideSales {

  private static final double DAY_SPREAD = 0.1;
  private static final double DEPARTURE_SPREAD = 0.2;
  private static final double SECONDS_A_DAY = 86_400;

  /** One party's ticket, at a price for each seat. */
  public record Ticket(
      String reference,
      LocalDateTime bookedAt,
      LocalDate travelDate,
      Item item,
      int seats,
      double price) {}

  /** A day of unusual demand. */
  public record NamedDay(LocalDate date, String name) {}

  private LakesideSales() {}

  /** All that has been sold by a time, for travel from a date on. */
  public static List<Ticket> until(LocalDateTime now, LocalDate firstDate) {
    return firstDate
        .datesUntil(now.toLocalDate().plusDays(LakesideCoaches.DAYS_ON_SALE + 1))
        .flatMap(
            date -> LakesideCoaches.COACHES.stream().flatMap(coach -> sell(coach, date).stream()))
        .filter(ticket -> !ticket.bookedAt().isAfter(now))
        .sorted(Comparator.comparing(Ticket::bookedAt))
        .toList();
  }

  /** The events from one date up to, but not including, another. */
  public static List<NamedDay> events(LocalDate firstDate, LocalDate end) {
    return firstDate
        .datesUntil(end)
        .flatMap(
            date ->
                LakesideCoaches.eventOn(date)
                    .map(event -> new NamedDay(date, event.name()))
                    .stream())
        .toList();
  }

  private static List<Ticket> sell(LakesideCoaches.Coach coach, LocalDate date) {
    long day = date.toEpochDay();
    long seed = 100 * day + coach.hour();
    double level =
        LakesideCoaches.level(coach, date) * luck(day, DAY_SPREAD) * luck(seed, DEPARTURE_SPREAD);
    CompiledScenario scenario =
        CompiledScenario.of(LakesideCoaches.scenario(List.of(coach), level));
    Plan rule = new LoadStepsPolicy().solve(Problem.fromStart(scenario));
    List<Item> items = Item.allOf(scenario.source().network());
    LocalDateTime departs = date.atTime(coach.hour(), 0);
    List<Ticket> tickets = new ArrayList<>();
    Observer till =
        new Observer() {
          @Override
          public void sold(int product, int seats, double price, SalesDesk desk) {
            tickets.add(
                new Ticket(
                    coach.id() + "-" + day + "-" + (tickets.size() + 1),
                    departs.minusSeconds(Math.round(desk.sales().daysLeft() * SECONDS_A_DAY)),
                    date,
                    items.get(product),
                    seats,
                    price));
          }
        };
    new Simulator(scenario, Conditions.AS_FORECAST, seed).play(rule, 0, till);
    return tickets;
  }

  /** A lognormal factor with a mean of 1. */
  private static double luck(long seed, double spread) {
    return Math.exp(spread * new SplittableRandom(seed).nextGaussian() - spread * spread / 2);
  }
}
