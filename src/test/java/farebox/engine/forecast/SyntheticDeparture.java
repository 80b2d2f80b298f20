package farebox.engine.forecast;

import static farebox.engine.forecast.SyntheticOperator.HORIZON;

import farebox.engine.forecast.SyntheticOperator.Journey;
import farebox.engine.forecast.SyntheticOperator.Seller;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** One service of a {@link SyntheticOperator} on one day: its customers, and what they bought. */
public final class SyntheticDeparture {
  /** Times are in days before departure, and a sale that stands is cancelled at −1. */
  public record Ticket(int journey, double booked, int seats, double price, double cancelled) {}

  private record Offer(int journey, double seen, double price) {}

  /** A customer; or, with no seats, a moment to look at the fares; or, with fewer, a return. */
  private record Arrival(double daysBefore, int journey, int seats, double pays, double cancels) {}

  public final int day;
  public final int service;

  /** Its true level. */
  public final double level;

  public final List<Ticket> tickets = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private final List<Journey> journeys;
  private final int[] left;
  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(arrival -> -arrival.daysBefore));

  SyntheticDeparture(SyntheticOperator operator, int day, int service) {
    this.day = day;
    this.service = service;
    journeys = operator.journeys();
    left = new int[operator.stops - 1];
    Arrays.fill(left, operator.seats);
    long dayKey = new SplittableRandom(operator.seed).nextLong() + 1000L * day;
    var random = new SplittableRandom(dayKey + 1 + service);
    level =
        operator.calendar(day)
            * (operator.weekdays[Math.floorMod(day - service * operator.weekLag, 7)]
                / operator.weekdays[day % 7])
            * factor(new SplittableRandom(dayKey), operator.daySpread)
            * factor(random, operator.departureSpread);
    for (SyntheticCustomers kind : SyntheticCustomers.values()) {
      double parties = level * operator.customers * kind.share / (1 + operator.pairShare);
      for (double at = random.nextExponential(); at < parties; at += random.nextExponential()) {
        double daysBefore = kind.drawDaysBefore(random);
        arrivals.add(
            new Arrival(
                daysBefore,
                random.nextInt(journeys.size()),
                random.nextDouble() < operator.pairShare ? 2 : 1,
                kind.drawMultiple(random),
                random.nextDouble() < operator.cancelledShare
                    ? daysBefore * random.nextDouble()
                    : -1));
      }
    }
    for (int daysBefore = HORIZON; daysBefore > 0; daysBefore--) {
      arrivals.add(new Arrival(daysBefore, 0, 0, 0, -1));
    }
  }

  private static double factor(SplittableRandom random, double spread) {
    return Math.exp(spread * random.nextGaussian() - spread * spread / 2);
  }

  /** The seats left on a journey's fullest leg. */
  public int seatsLeft(int journey) {
    int fewest = Integer.MAX_VALUE;
    for (int leg = journeys.get(journey).from(); leg < journeys.get(journey).to(); leg++) {
      fewest = Math.min(fewest, left[leg]);
    }
    return fewest;
  }

  /** The seller is asked at the start of each day to go, and after each sale or return. */
  SyntheticDeparture sell(Seller seller) {
    int[] steps = new int[journeys.size()];
    Arrays.fill(steps, -1);
    for (Arrival next = arrivals.poll(); next != null; next = arrivals.poll()) {
      if (next.seats > 0 && !buy(next, steps[next.journey])) {
        continue;
      }
      Journey taken = journeys.get(next.journey);
      for (int leg = taken.from(); leg < taken.to(); leg++) {
        left[leg] -= next.seats;
      }
      for (int journey = 0; journey < steps.length; journey++) {
        int step = seatsLeft(journey) == 0 ? -1 : seller.step(this, journey, next.daysBefore);
        if (step != steps[journey]) {
          steps[journey] = step;
          double price = step < 0 ? Offers.CLOSED : journeys.get(journey).fare(step);
          offers.add(new Offer(journey, next.daysBefore, price));
        }
      }
    }
    return this;
  }

  private boolean buy(Arrival party, int step) {
    if (step < 0
        || party.pays < SyntheticOperator.STEPS[step]
        || party.seats > seatsLeft(party.journey)) {
      return false;
    }
    double price = journeys.get(party.journey).fare(step);
    tickets.add(new Ticket(party.journey, party.daysBefore, party.seats, price, party.cancels));
    if (party.cancels >= 0) {
      arrivals.add(new Arrival(party.cancels, party.journey, -party.seats, 0, -1));
    }
    return true;
  }

  public double revenue() {
    return tickets.stream()
        .mapToDouble(each -> each.cancelled < 0 ? each.seats * each.price : 0)
        .sum();
  }

  /** A journey's seats in the end. */
  public int seatsSold(int journey) {
    return tickets.stream()
        .mapToInt(each -> each.journey == journey && each.cancelled < 0 ? each.seats : 0)
        .sum();
  }

  /** Adds its rows to a history that was started by {@link SyntheticOperator#emptyHistory}. */
  public void addTo(SalesHistory.Builder history, boolean withOffers) {
    int first = service * journeys.size();
    for (Ticket each : tickets) {
      double cancelled = each.cancelled < 0 ? Sales.NOT_CANCELLED : time(each.cancelled);
      history.sale(
          first + each.journey, epochDay(), time(each.booked), each.seats, each.price, cancelled);
    }
    if (withOffers) {
      offers.forEach(
          each -> history.offer(first + each.journey, epochDay(), time(each.seen), each.price));
    }
  }

  /** Writes the tickets that were sold before a time, and returns their number. */
  int write(Writer out, double asOf) {
    int rows = 0;
    try {
      for (; rows < tickets.size() && time(tickets.get(rows).booked) < asOf; rows++) {
        Ticket each = tickets.get(rows);
        boolean cancelled = each.cancelled >= 0 && time(each.cancelled) < asOf;
        out.write(
            String.join(
                ",",
                "T" + day + "-" + service + "-" + rows,
                LocalDays.dateTime(time(each.booked)).toString(),
                SyntheticOperator.date(day).toString(),
                SyntheticOperator.service(service),
                SyntheticOperator.stop(journeys.get(each.journey).from()),
                SyntheticOperator.stop(journeys.get(each.journey).to()),
                Integer.toString(each.seats),
                Double.toString(each.price),
                cancelled ? LocalDays.dateTime(time(each.cancelled)) + "\n" : "\n"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  private int epochDay() {
    return LocalDays.day(SyntheticOperator.date(day));
  }

  private double time(double daysBefore) {
    return epochDay() + SyntheticOperator.departs(service) - daysBefore;
  }
}
