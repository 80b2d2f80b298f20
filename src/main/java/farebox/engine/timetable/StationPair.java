package farebox.engine.timetable;

import java.util.List;

/** The efficient itineraries from one station to another, earliest departure first. */
public record StationPair(String from, String to, List<Itinerary> itineraries) {
  static int itineraryCount(List<StationPair> markets) {
    return markets.stream().mapToInt(market -> market.itineraries.size()).sum();
  }

  public String name() {
    return from + " – " + to;
  }

  /** The length of the shortest itinerary. */
  public double km() {
    return itineraries.stream().mapToDouble(Itinerary::km).min().orElse(0);
  }

  public int shortestTravelTime() {
    return itineraries.stream().mapToInt(Itinerary::travelTime).min().orElse(0);
  }
}
