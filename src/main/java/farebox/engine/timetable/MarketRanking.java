package farebox.engine.timetable;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sizes the markets that may be sold, and picks those that get prices of their own. */
final class MarketRanking {
  private record OriginDestination(int from, int to) {}

  private final List<String> stations;
  private final ImportSettings settings;
  private final StationNames names;
  private final GravityModel gravity;
  private final Set<Integer> chosen;
  private final Set<OriginDestination> excluded = new HashSet<>();
  private final Map<OriginDestination, Double> listedSizes = new HashMap<>();

  /** Throws {@link InvalidInputException} if the settings name a station that is not there. */
  MarketRanking(Timetable timetable, ImportSettings settings) {
    this.settings = settings;
    stations = timetable.stations();
    names = new StationNames(stations);
    gravity = new GravityModel(timetable);
    for (ImportSettings.Pair pair : settings.excluded()) {
      int from = names.require(pair.from(), pair.place());
      int to = names.require(pair.to(), pair.place());
      excluded.addAll(List.of(new OriginDestination(from, to), new OriginDestination(to, from)));
    }
    chosen =
        settings.stations().stream()
            .map(name -> names.require(name, "stations"))
            .collect(Collectors.toSet());
    for (ImportSettings.MarketSize size : settings.marketSizes()) {
      find(size.pair()).ifPresent(pair -> listedSizes.put(pair, size.customers()));
    }
  }

  GravityModel gravity() {
    return gravity;
  }

  /** Whether markets that start or end at a station may be priced. */
  boolean isChosen(int station) {
    return chosen.isEmpty() || chosen.contains(station);
  }

  /** Whether the table of market sizes has a row for a market. */
  boolean isListed(int from, int to) {
    return listedSizes.containsKey(new OriginDestination(from, to));
  }

  /** A market's customers, or 0 if it may not be sold. Synthetic sizes are in proportion only. */
  double size(StationPair market) {
    OriginDestination pair = pairOf(market);
    if (excluded.contains(pair)) {
      return 0;
    }
    return settings.hasSyntheticDemand()
        ? gravity.size(pair.from(), pair.to(), market.km())
        : listedSizes.getOrDefault(pair, 0.0);
  }

  /** The markets that have customers, largest first. */
  List<SizedMarket> rank(List<StationPair> markets) {
    List<SizedMarket> ranked =
        markets.stream()
            .map(market -> new SizedMarket(market, size(market), false))
            .filter(sized -> sized.customers() > 0)
            .sorted(Comparator.comparingDouble(SizedMarket::customers).reversed())
            .collect(Collectors.toCollection(ArrayList::new));
    int priced = 0;
    for (int at = 0; at < ranked.size() && priced < settings.topMarkets(); at++) {
      StationPair market = ranked.get(at).market();
      OriginDestination pair = pairOf(market);
      if (isChosen(pair.from()) && isChosen(pair.to())) {
        ranked.set(at, new SizedMarket(market, ranked.get(at).customers(), true));
        priced++;
      }
    }
    if (priced == 0) {
      throw new InvalidInputException(
          "markets",
          "No market with an itinerary and customers is left to price.",
          "Check the chosen stations, the excluded pairs and the market sizes.");
    }
    return ranked;
  }

  /**
   * A warning for each row of the market sizes that none of these markets matches. Such a table is
   * used with many timetables, so a row without a train is not an error.
   */
  List<Fault> unservedRows(List<StationPair> markets) {
    if (settings.hasSyntheticDemand()) {
      return List.of();
    }
    Set<OriginDestination> served = markets.stream().map(this::pairOf).collect(Collectors.toSet());
    List<Fault> warnings = new ArrayList<>();
    for (ImportSettings.MarketSize size : settings.marketSizes()) {
      if (find(size.pair()).filter(served::contains).isEmpty()) {
        warnings.add(unserved(size.pair(), warnings.size() < Limits.LISTED_FAULTS));
      }
    }
    return warnings;
  }

  /** Looking for a similar name is slow, so it is done only for a warning that will be shown. */
  private Fault unserved(ImportSettings.Pair pair, boolean shown) {
    return new Fault(
        pair.place(),
        "No itinerary leads from %s to %s, so the row was left out."
            .formatted(Wording.quoted(pair.from()), Wording.quoted(pair.to())),
        Stream.of(pair.from(), pair.to())
            .filter(name -> shown && names.find(name, pair.place()).isEmpty())
            .findFirst()
            .flatMap(name -> Spelling.closest(name, stations))
            .map(Spelling::suggestion)
            .orElse("Check the names and the date."));
  }

  private Optional<OriginDestination> find(ImportSettings.Pair pair) {
    OptionalInt from = names.find(pair.from(), pair.place());
    OptionalInt to = names.find(pair.to(), pair.place());
    return from.isPresent() && to.isPresent()
        ? Optional.of(new OriginDestination(from.getAsInt(), to.getAsInt()))
        : Optional.empty();
  }

  private OriginDestination pairOf(StationPair market) {
    return new OriginDestination(names.numberOf(market.from()), names.numberOf(market.to()));
  }
}
