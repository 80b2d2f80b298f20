package farebox.engine.timetable;

import farebox.engine.demand.Logit;
import farebox.engine.timetable.Purpose.Attribute;
import farebox.engine.validation.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * How a market's customers choose, after Hohberger, section 3.5: they fall into segments by purpose
 * and wished hour of departure, and each segment is a logit over the trains within two hours.
 */
final class ChoiceModel {
  private static final int HOUR = 60;
  private static final int REACH = 2 * HOUR;

  /** An assumed day, from midnight: few travellers at night, and two peaks. */
  private static final double[] WISHES = {
    0.3, 0.2, 0.2, 0.2, 0.6, 2.5, 5.5, 7.5, 7.5, 6.5, 6, 5.5, 5.5, 6, 6.5, 7, 7.5, 7.5, 6, 4.5, 3,
    2, 1, 0.5
  };

  /** An itinerary in a cabin, with its utility to each purpose before price and wished hour. */
  record Ticket(Itinerary itinerary, int cabin, Tariff.Step fares, double[] utilities) {}

  /**
   * The customers who wish to leave within one hour.
   *
   * @param share of the market's customers
   * @param from the first ticket that they consider
   * @param until the one after the last
   */
  record Wish(int hour, double share, int from, int until) {}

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

  /** The hours whose middle has a train within reach. They share all the market's customers. */
  static List<Wish> wishes(List<Ticket> tickets) {
    List<Wish> wishes = new ArrayList<>();
    double total = 0;
    int from = 0;
    int until = 0;
    for (int hour = 0; from < tickets.size(); hour++) {
      int middle = hour * HOUR + HOUR / 2;
      while (from < tickets.size() && tickets.get(from).itinerary().departs() < middle - REACH) {
        from++;
      }
      while (until < tickets.size() && tickets.get(until).itinerary().departs() <= middle + REACH) {
        until++;
      }
      if (from < until) {
        wishes.add(new Wish(hour, WISHES[hour % WISHES.length], from, until));
        total += WISHES[hour % WISHES.length];
      }
    }
    double sum = total;
    wishes.replaceAll(wish -> new Wish(wish.hour(), wish.share() / sum, wish.from(), wish.until()));
    return wishes;
  }

  /** A segment's share of its market. */
  double share(Wish wish, int purpose) {
    return wish.share() * settings.purposes().get(purpose).of(Attribute.SHARE) / allShares;
  }

  /** A ticket's utility to a segment, before its price. */
  double utility(Ticket ticket, Wish wish, int purpose) {
    int late = ticket.itinerary().departs() - wish.hour() * HOUR;
    int missedBy = Math.max(0, Math.max(-late, late - HOUR));
    return ticket.utilities()[purpose]
        + settings.purposes().get(purpose).of(Attribute.TIME_FROM_WISH) * missedBy;
  }

  /** The share of the market's customers who buy each ticket at its fallback fare. */
  double[] salesAtFallbackFares(List<Ticket> tickets) {
    double[] sales = new double[tickets.size()];
    double[] shares = new double[tickets.size()];
    for (Wish wish : wishes(tickets)) {
      for (int purpose = 0; purpose < settings.purposes().size(); purpose++) {
        fillShares(tickets, wish, purpose, shares);
        double share = share(wish, purpose);
        for (int at = wish.from(); at < wish.until(); at++) {
          sales[at] += share * shares[at];
        }
      }
    }
    return sales;
  }

  /** Fills in each ticket's share of a segment's customers. */
  private void fillShares(List<Ticket> tickets, Wish wish, int purpose, double[] shares) {
    double price = settings.purposes().get(purpose).of(Attribute.PRICE);
    for (int at = wish.from(); at < wish.until(); at++) {
      Ticket ticket = tickets.get(at);
      shares[at] = utility(ticket, wish, purpose) + price * ticket.fares().fallback();
    }
    Logit.toShares(shares, wish.from(), wish.until(), 0);
  }
}
