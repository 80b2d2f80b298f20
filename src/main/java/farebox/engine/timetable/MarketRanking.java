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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sizes the markets that may be sold, and picks those that get prices of their own. */
final class MarketRanking {
  /** Makes a national network's top 400 markets carry about half its passengers. */
  private static final double MASS_EXPONENT = 1.5;

  /** Shorter journeys are mostly made by other means, and longer ones thin out with distance. */
  private static final double COMMONEST_KM = 150;

  private record Ends(String from, String to) {}

  private final Timetable timetable;
  private final ImportSettings settings;
  private final List<Fault> warnings;
  private final Set<String> stations;
  private final Map<String, String> stationsByFoldedName = new HashMap<>();

  MarketRanking(Timetable timetable, ImportSettings settings, List<Fault> warnings) {
    this.timetable = timetable;
    this.settings = settings;
    this.warnings = warnings;
    stations = new LinkedHashSet<>(timetable.stations());
    stations.forEach(name -> stationsByFoldedName.putIfAbsent(Spelling.folded(name), name));
  }

  /** Largest first. The gravity model's sizes are in proportion only. */
  List<SizedMarket> rank(List<StationPair> markets) {
    Set<Ends> excluded = excluded();
    Set<String> chosen =
        settings.stations().stream()
            .map(name -> require(name, "stations"))
            .collect(Collectors.toSet());
    ToDoubleFunction<StationPair> size =
        settings.hasSyntheticDemand() ? gravity() : listed(markets);
    List<SizedMarket> ranked =
        markets.stream()
            .filter(market -> !excluded.contains(endsOf(market)))
            .map(market -> new SizedMarket(market, size.applyAsDouble(market), false))
            .filter(sized -> sized.customers() > 0)
            .sorted(Comparator.comparingDouble(SizedMarket::customers).reversed())
            .collect(Collectors.toCollection(ArrayList::new));
    int kept = 0;
    for (int at = 0; at < ranked.size() && kept < settings.topMarkets(); at++) {
      StationPair market = ranked.get(at).market();
      if (chosen.isEmpty() || (chosen.contains(market.from()) && chosen.contains(market.to()))) {
        ranked.set(at, new SizedMarket(market, ranked.get(at).customers(), true));
        kept++;
      }
    }
    if (kept == 0) {
      throw new InvalidInputException(
          "markets",
          "No market with an itinerary and customers is left to price.",
          "Check the chosen stations, the excluded pairs and the market sizes.");
    }
    return ranked;
  }

  private Set<Ends> excluded() {
    Set<Ends> excluded = new HashSet<>();
    for (ImportSettings.Pair pair : settings.excluded()) {
      String from = require(pair.from(), pair.place());
      String to = require(pair.to(), pair.place());
      excluded.addAll(List.of(new Ends(from, to), new Ends(to, from)));
    }
    return excluded;
  }

  /** A station's mass is the number of calls at it. */
  private ToDoubleFunction<StationPair> gravity() {
    Map<String, Long> calls =
        timetable.trips().stream()
            .flatMap(trip -> trip.calls().stream())
            .collect(
                Collectors.groupingBy(
                    call -> timetable.stations().get(call.station()), Collectors.counting()));
    return market -> {
      double masses =
          (double) calls.getOrDefault(market.from(), 0L) * calls.getOrDefault(market.to(), 0L);
      double reach = Math.max(1, market.km()) / COMMONEST_KM;
      return Math.pow(masses, MASS_EXPONENT) * reach / (1 + reach * reach);
    };
  }

  /** A table of markets outlives a timetable, so a row that finds no train is only a warning. */
  private ToDoubleFunction<StationPair> listed(List<StationPair> markets) {
    Set<Ends> served = markets.stream().map(MarketRanking::endsOf).collect(Collectors.toSet());
    Map<Ends, Double> sizes = new HashMap<>();
    for (ImportSettings.MarketSize size : settings.marketSizes()) {
      ImportSettings.Pair pair = size.pair();
      var ends = new Ends(spelt(pair.from()), spelt(pair.to()));
      if (served.contains(ends)) {
        sizes.put(ends, size.customers());
      } else {
        warnings.add(unserved(ends, pair.place()));
      }
    }
    return market -> sizes.getOrDefault(endsOf(market), 0.0);
  }

  private Fault unserved(Ends ends, String place) {
    String cause =
        "No itinerary leads from %s to %s, so the row was left out."
            .formatted(Wording.quoted(ends.from()), Wording.quoted(ends.to()));
    Optional<String> unknown =
        Stream.of(ends.from(), ends.to()).filter(name -> !stations.contains(name)).findFirst();
    return new Fault(
        place,
        cause,
        unknown
            .filter(name -> warnings.size() < Limits.LISTED_FAULTS)
            .flatMap(name -> Spelling.closest(name, stations))
            .map(Spelling::suggestion)
            .orElse("Check the names and the date."));
  }

  private String require(String typed, String place) {
    String name = spelt(typed);
    if (!stations.contains(name)) {
      throw new InvalidInputException(
          place,
          "Nothing calls at " + Wording.quoted(typed) + " on this day.",
          Spelling.remedy(typed, stations));
    }
    return name;
  }

  /** The timetable's spelling of a name, if it has one. */
  private String spelt(String typed) {
    return stations.contains(typed)
        ? typed
        : stationsByFoldedName.getOrDefault(Spelling.folded(typed), typed);
  }

  private static Ends endsOf(StationPair market) {
    return new Ends(market.from(), market.to());
  }
}
