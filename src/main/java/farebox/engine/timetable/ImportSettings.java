package farebox.engine.timetable;

import farebox.engine.model.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario needs beyond the timetable: seats, fares, demand and the rules for changes.
 *
 * @param topMarkets how many of the largest markets get prices of their own
 * @param stations only markets between these get prices of their own; empty for any
 * @param excluded pairs that may not be sold, in either direction
 * @param marketSizes empty for the synthetic sizes of the gravity model
 * @param load the share of the day's seats that the gravity model fills at the fallback fares
 * @param ladder null if a product may have any price from its lowest fare to its highest
 */
public record ImportSettings(
    String name,
    String currency,
    ChangeRules changes,
    int topMarkets,
    List<String> stations,
    List<Pair> excluded,
    List<Seats> seats,
    List<Tariff> tariffs,
    List<Purpose> purposes,
    List<MarketSize> marketSizes,
    double load,
    List<Period> periods,
    @Nullable FareLadder ladder) {

  /** Two stations, as a user spelt them at a place in the input. */
  public record Pair(String from, String to, String place) {}

  /** A market's customers in a day, buyers or not. */
  public record MarketSize(Pair pair, double customers) {}

  /**
   * A cabin of a train type. A type without rows takes those of its mode, or else those of the
   * empty type.
   */
  public record Seats(String trainType, String cabin, int seats) {}

  public boolean hasSyntheticDemand() {
    return marketSizes.isEmpty();
  }
}
