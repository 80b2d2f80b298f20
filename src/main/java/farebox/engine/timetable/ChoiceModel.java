package farebox.engine.timetable;

import farebox.engine.demand.Logit;
import farebox.engine.timetable.Purpose.Attribute;
import farebox.engine.validation.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a market's customers choose, after Hohberger, section 3.5: they fall into segments by purpose
 * and preferred hour of departure, and each segment is a logit over the trains within two hours.
 *
 * <p>Hours are those of the clock. A service runs daily, so a night train that calls at 30:30 is
 * there at 6:30 every morning, and competes with the trains of that hour.
 */
final class ChoiceModel {
  private static final int HOUR = 60;
  private static final int DAY = 24 * HOUR;
  private static final int WINDOW = 2 * HOUR;

  /** An assumed day, from midnight: few travellers at night, and two peaks. */
  private static final double[] HOURLY_DEMAND = {
    0.3, 0.2, 0.2, 0.2, 0.6, 2.5, 5.5, 7.5, 7.5, 6.5, 6, 5.5, 5.5, 6, 6.5, 7, 7.5, 7.5, 6, 4.5, 3,
    2, 1, 0.5
  };

  /** An itinerary in a cabin, with its utility to each purpose before price and preferred hour. */
  record Ticket(Itinerary itinerary, int cabin, Tariff.Step fares, double[] utilities) {}

  /**
   * The customers who prefer to leave within one hour.
   *
   * @param share of the market's customers
   * @param choiceSet the positions of the tickets that they consider
   */
  record TimeSlot(int hour, double share, int[] choiceSet) {}

  private final ImportSettings settings;
  private final Fleet fleet;
  private final List<String> foldedCabins;
  private final double allShares;

  ChoiceModel(ImportSettings settings, Fleet fleet) {
    this.settings = settings;
    this.fleet = fleet;
    foldedCabins =
        settings.tariffs().stream().map(tariff -> Spelling.folded(tariff.cabin())).toList();
    allShares =
        settings.purposes().stream().mapToDouble(purpose -> purpose.of(Attribute.SHARE)).sum();
  }

  /** Earliest departure first. */
  List<Ticket> tickets(StationPair market) {
    int fastest = market.shortestTravelTime();
    List<Ticket> tickets = new ArrayList<>();
    for (Itinerary itinerary : market.itineraries()) {
      for (int cabin = 0; cabin < foldedCabins.size(); cabin++) {
        if (fleet.offers(itinerary, cabin)) {
          double[] utilities = new double[settings.purposes().size()];
          for (int at = 0; at < utilities.length; at++) {
            Purpose purpose = settings.purposes().get(at);
            utilities[at] =
                utility(purpose, itinerary, fastest)
                    + purpose.cabins().getOrDefault(foldedCabins.get(cabin), 0.0);
          }
          tickets.add(
              new Ticket(
                  itinerary, cabin, settings.tariffs().get(cabin).at(itinerary.km()), utilities));
        }
      }
    }
    return tickets;
  }

  private double utility(Purpose purpose, Itinerary itinerary, int fastest) {
    double comfort = 0;
    double onBoard = 0;
    for (Stage stage : itinerary.stages()) {
      int minutes = Math.max(1, stage.minutes());
      comfort +=
          minutes * purpose.trainTypes().getOrDefault(fleet.train(stage.trip()).foldedType, 0.0);
      onBoard += minutes;
    }
    return purpose.of(Attribute.CONSTANT)
        + purpose.of(Attribute.TRAVEL_TIME) * itinerary.travelTime()
        + purpose.of(Attribute.EXTRA_TIME) * (itinerary.travelTime() - fastest)
        + purpose.of(Attribute.WAITING_TIME) * itinerary.waitingTime()
        + purpose.of(Attribute.CHANGES) * itinerary.changes()
        + purpose.of(Attribute.DISTANCE) * itinerary.km()
        + comfort / onBoard;
  }

  /**
   * The hours whose middle has a train within the window. They share all the market's customers.
   */
  static List<TimeSlot> timeSlots(List<Ticket> tickets) {
    int[] departures = tickets.stream().mapToInt(each -> each.itinerary().departs()).toArray();
    int[] near = new int[departures.length];
    List<TimeSlot> slots = new ArrayList<>();
    for (int hour = 0; hour < HOURLY_DEMAND.length; hour++) {
      int count = 0;
      for (int at = 0; at < departures.length; at++) {
        if (minutesFromMiddle(hour, departures[at]) <= WINDOW) {
          near[count++] = at;
        }
      }
      if (count > 0) {
        slots.add(new TimeSlot(hour, HOURLY_DEMAND[hour], Arrays.copyOf(near, count)));
      }
    }
    double total = slots.stream().mapToDouble(TimeSlot::share).sum();
    slots.replaceAll(slot -> new TimeSlot(slot.hour(), slot.share() / total, slot.choiceSet()));
    return slots;
  }

  /** How far a time is from the middle of an hour, the shorter way round the clock. */
  private static int minutesFromMiddle(int hour, int time) {
    int after = Math.floorMod(time - hour * HOUR - HOUR / 2, DAY);
    return Math.min(after, DAY - after);
  }

  /** A segment's share of its market. */
  double share(TimeSlot slot, int purpose) {
    return slot.share() * settings.purposes().get(purpose).of(Attribute.SHARE) / allShares;
  }

  /** A ticket's utility to a segment, before its price. */
  double utility(Ticket ticket, TimeSlot slot, int purpose) {
    int scheduleDelay =
        Math.max(0, minutesFromMiddle(slot.hour(), ticket.itinerary().departs()) - HOUR / 2);
    return ticket.utilities()[purpose]
        + settings.purposes().get(purpose).of(Attribute.TIME_FROM_WISH) * scheduleDelay;
  }

  /** The share of the market's customers who buy each ticket at its fallback fare. */
  double[] salesAtFallbackFares(List<Ticket> tickets) {
    double[] sales = new double[tickets.size()];
    double[] shares = new double[tickets.size()];
    for (TimeSlot slot : timeSlots(tickets)) {
      for (int purpose = 0; purpose < settings.purposes().size(); purpose++) {
        fillShares(tickets, slot, purpose, shares);
        double share = share(slot, purpose);
        for (int at = 0; at < slot.choiceSet().length; at++) {
          sales[slot.choiceSet()[at]] += share * shares[at];
        }
      }
    }
    return sales;
  }

  /** Fills in the share of a segment's customers who buy each ticket of its choice set. */
  private void fillShares(List<Ticket> tickets, TimeSlot slot, int purpose, double[] shares) {
    double price = settings.purposes().get(purpose).of(Attribute.PRICE);
    int[] choiceSet = slot.choiceSet();
    for (int at = 0; at < choiceSet.length; at++) {
      Ticket ticket = tickets.get(choiceSet[at]);
      shares[at] = utility(ticket, slot, purpose) + price * ticket.fares().fallback();
    }
    Logit.toShares(shares, 0, choiceSet.length, 0);
  }
}
