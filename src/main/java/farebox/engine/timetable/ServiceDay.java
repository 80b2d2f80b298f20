package farebox.engine.timetable;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A timetable with its itineraries found and its markets sized: all but the scenario itself. */
public final class ServiceDay {
  private final Timetable timetable;
  private final ImportSettings settings;
  private final Fleet fleet;
  private final ChoiceModel choices;
  private final List<StationPair> markets;
  private final List<SizedMarket> ranked;
  private final boolean fullySearched;
  private final boolean countsAllPassengers;
  private final List<Fault> warnings = new ArrayList<>();

  /** Throws {@link InvalidInputException} where the settings do not fit the timetable. */
  public ServiceDay(
      Timetable timetable, ImportSettings settings, Workers workers, Progress progress) {
    this(timetable, settings, Limits.ITINERARIES, workers, progress);
  }

  ServiceDay(
      Timetable timetable,
      ImportSettings settings,
      long maxItineraries,
      Workers workers,
      Progress progress) {
    this.timetable = timetable;
    this.settings = settings;
    fleet = new Fleet(timetable, settings);
    choices = new ChoiceModel(settings, fleet);
    var ranking = new MarketRanking(timetable, settings);
    MarketSearch.Result found =
        new MarketSearch(timetable, settings, ranking, maxItineraries, workers)
            .run(progress.part(0, 0.5));
    markets = found.markets();
    fullySearched = found.complete();
    countsAllPassengers = fullySearched || !settings.hasSyntheticDemand();
    if (!fullySearched) {
      warnings.add(partlySearched(maxItineraries));
    }
    warnOfUnknownTrainTypes();
    fleet.cabinsWithoutSeats().forEach(warnings::add);
    warnings.addAll(ranking.unservedRows(markets));
    List<SizedMarket> sized = ranking.rank(markets);
    double seatsTaken = carryAtFallbackFares(sized, progress.part(0.5, 1));
    long seats = countsAllPassengers ? fleet.seats() : fleet.seatsUsedBy(markets);
    double scale =
        settings.hasSyntheticDemand() && seatsTaken > 0 ? settings.load() * seats / seatsTaken : 1;
    fleet.scalePassengers(scale);
    ranked =
        sized.stream()
            .map(each -> new SizedMarket(each.market(), scale * each.customers(), each.priced()))
            .toList();
  }

  private Fault partlySearched(long maxItineraries) {
    String cause =
        "It has more than %s itineraries, so only the markets %s were searched and counted."
            .formatted(
                NumberText.whole(maxItineraries),
                countsAllPassengers ? "with a size" : "to be priced");
    return new Fault(
        "timetable",
        cause,
        countsAllPassengers
            ? "The scenario is the same, since the others have no customers."
            : "The others block no seats. Give market sizes to have their passengers counted.");
  }

  /**
   * Puts the unpriced markets' passengers on their trains; returns the seats that all would take.
   */
  private double carryAtFallbackFares(List<SizedMarket> sized, Progress progress) {
    double seatsTaken = 0;
    for (int rank = 0; rank < sized.size(); rank++) {
      progress.report((double) rank / sized.size());
      SizedMarket market = sized.get(rank);
      List<ChoiceModel.Ticket> tickets = choices.tickets(market.market());
      double[] sales = choices.salesAtFallbackFares(tickets);
      for (int at = 0; at < sales.length; at++) {
        ChoiceModel.Ticket ticket = tickets.get(at);
        double passengers = market.customers() * sales[at];
        seatsTaken += passengers * ticket.itinerary().legCount();
        if (!market.priced()) {
          fleet.carry(ticket.itinerary(), ticket.cabin(), passengers);
        }
      }
    }
    return seatsTaken;
  }

  /** A row for a misspelt train type would otherwise be ignored silently. */
  private void warnOfUnknownTrainTypes() {
    Set<String> types =
        timetable.trips().stream()
            .map(Trip::trainType)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> folded = types.stream().map(Spelling::folded).collect(Collectors.toSet());
    // Seats may be given for a whole mode, whether or not it runs, as the defaults do for buses.
    Stream<String> withSeats =
        settings.seats().stream()
            .map(ImportSettings.Seats::trainType)
            .filter(type -> !type.isEmpty() && !type.equalsIgnoreCase(Mode.of(type).title()));
    Stream.concat(
            withSeats,
            settings.purposes().stream().flatMap(purpose -> purpose.trainTypes().keySet().stream()))
        .filter(type -> !folded.contains(Spelling.folded(type)))
        .distinct()
        .forEach(
            type ->
                warnings.add(
                    new Fault(
                        "train types",
                        "No train of the type " + Wording.quoted(type) + " runs on this day.",
                        Spelling.remedy(type, types))));
  }

  public Timetable timetable() {
    return timetable;
  }

  public ImportSettings settings() {
    return settings;
  }

  /** Every market that was searched and has an itinerary, whether or not it may be sold. */
  public List<StationPair> markets() {
    return markets;
  }

  public boolean isFullySearched() {
    return fullySearched;
  }

  public int itineraryCount() {
    return StationPair.itineraryCount(markets);
  }

  /** The markets that may be sold and have customers, largest first. */
  public List<SizedMarket> ranked() {
    return ranked;
  }

  /** A warning for each pair of trains that seem to run coupled. */
  public List<Fault> coupledTrains() {
    return CoupledTrains.warnings(timetable);
  }

  /** Where the settings and the timetable do not fit each other. */
  public List<Fault> warnings() {
    return Stream.concat(warnings.stream(), fleet.overfilled(timetable).stream()).toList();
  }

  /** The priced markets' products and segments, on the trains that they use. It is valid. */
  public Scenario scenario() {
    var builder = new ScenarioBuilder(timetable, settings, fleet, choices);
    ranked.stream().filter(SizedMarket::priced).forEach(builder::add);
    return Validation.require(builder.build(countsAllPassengers));
  }
}
