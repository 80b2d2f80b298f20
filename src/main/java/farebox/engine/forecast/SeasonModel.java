package farebox.engine.forecast;

import farebox.engine.forecast.exposure.DatedNetwork;
import farebox.engine.forecast.exposure.HistoryLog;
import farebox.engine.forecast.response.Elasticity;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.model.Fault;
import farebox.engine.model.Network;
import farebox.engine.model.Period;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The demand model of a line, fitted to its sales export. It is immutable, so threads may share it.
 *
 * <p>Products and services are numbered as in the network. Without a network there is no scenario,
 * and products are the history's items.
 */
public final class SeasonModel {
  public static final int YEARS_AHEAD = 2;

  private final SeasonFit fit;
  private final HistoryLog log;
  private final @Nullable DatedScenarios scenarios;
  private final List<Fault> notes;

  private SeasonModel(SeasonFit fit, @Nullable DatedScenarios scenarios) {
    this.fit = fit;
    this.log = fit.log();
    this.scenarios = scenarios;
    notes = Stream.concat(fit.gaps().notes().stream(), fit.rivals().note().stream()).toList();
  }

  /**
   * Fits the model.
   *
   * @param base the scenario for whose network the history was read; its forecast is not used
   * @throws farebox.engine.model.InvalidInputException if the history has no sale to learn from
   */
  public static SeasonModel fit(
      SalesHistory history, @Nullable Scenario base, SeasonSettings settings, Progress progress) {
    return base == null
        ? new SeasonModel(SeasonFit.of(history, null, settings, progress), null)
        : fit(history, base, date -> base.network(), settings, progress);
  }

  /**
   * The same for a line whose seats differ by date, which decides when it was sold out and how much
   * it can still sell. The scenarios keep the seats of {@code base}.
   *
   * @param networkOn the legs and cabins of {@code base}, with the seats of a date
   */
  public static SeasonModel fit(
      SalesHistory history,
      Scenario base,
      Function<LocalDate, Network> networkOn,
      SeasonSettings settings,
      Progress progress) {
    var networks = new DatedNetwork(base.network(), networkOn);
    SeasonFit fit = SeasonFit.of(history, networks, settings, progress.part(0, 0.9));
    Scenario blank =
        DatedScenarios.blank(
            base, DatedScenarios.periods(fit.exposure().bins()), LocalDays.date(history.asOf()));
    Scenario typical =
        new FittedDemand(blank, fit.exposure(), fit.response(), fit.gaps())
            .fit(settings.marketShare(), progress.part(0.9, 1))
            .scenario();
    return new SeasonModel(
        fit, new DatedScenarios(MeanDiscounts.addedTo(typical, fit.log()), base.name()));
  }

  /** The date of the time of knowing. */
  public LocalDate today() {
    return LocalDays.date(log.history().asOf());
  }

  /** The first date that has a scenario: that of the first sales, or else today. */
  public LocalDate firstDate() {
    LocalDate first = LocalDate.ofEpochDay(log.span().firstDay());
    return first.isAfter(today()) ? today() : first;
  }

  /** The last date that has a scenario. Beyond it, the level's drift leaves nothing to say. */
  public LocalDate lastDate() {
    return today().plusYears(YEARS_AHEAD);
  }

  public List<String> services() {
    return log.assortment().services();
  }

  /** The periods of every scenario. The first starts when nearly no seat has yet been booked. */
  public List<Period> periods() {
    return DatedScenarios.periods(fit.exposure().bins());
  }

  /** Whether a service runs on a date, by the events and by its recent weeks. */
  public boolean runs(LocalDate date, int service) {
    return fit.serviceDays().runs(service, day(date));
  }

  /**
   * The days from the time of knowing until a service leaves its first stop; negative once gone.
   */
  public double daysLeft(LocalDate date, int service) {
    return LocalDays.day(date) + log.departs(service) - log.history().asOf();
  }

  /** The seats held on a date, by product. */
  public int[] held(LocalDate date) {
    Sales sales = log.history().sales();
    int[] seats = new int[log.assortment().products().size()];
    for (int row : log.saleRows(day(date))) {
      seats[log.product(row)] += log.isCancelled(row) ? 0 : sales.seats(row);
    }
    return seats;
  }

  /** A date's levels, by service. */
  public List<DepartureLevel> levels(LocalDate date) {
    return fit.levels().on(day(date));
  }

  /** The scenario at level 1. Its customers are those who book, before any cancel. */
  public Scenario typicalScenario() {
    return scenarios().typical();
  }

  /**
   * A date's scenario for the whole horizon, with each service at its level {@link
   * DepartureLevel#before} its own sales. A policy that learns from those sales starts from this.
   * Its level spread is the mean of those of the services that run.
   */
  public Scenario scenario(LocalDate date) {
    return scenario(date, DepartureLevel::before);
  }

  /** The same at another of each service's levels, such as {@link DepartureLevel#after}. */
  public Scenario scenario(LocalDate date, Function<DepartureLevel, DepartureLevel.Level> which) {
    return new LevelTable(date, servicesOfProducts(), List.of(levelsOf(date, which)))
        .scenario(scenarios(), date);
  }

  /** All that {@link #scenario(LocalDate)} needs for these dates, both included, but no sale. */
  public LevelTable levelTable(LocalDate first, LocalDate last) {
    return new LevelTable(
        first,
        servicesOfProducts(),
        first
            .datesUntil(last.plusDays(1))
            .map(date -> levelsOf(date, DepartureLevel::before))
            .toList());
  }

  private List<Integer> servicesOfProducts() {
    return log.assortment().products().stream().map(product -> product.service()).toList();
  }

  private LevelTable.Day levelsOf(
      LocalDate date, Function<DepartureLevel, DepartureLevel.Level> which) {
    List<DepartureLevel.Level> levels = levels(date).stream().map(which).toList();
    return new LevelTable.Day(
        IntStream.range(0, levels.size())
            .mapToObj(service -> runs(date, service) ? levels.get(service).mean() : 0)
            .toList(),
        IntStream.range(0, levels.size())
            .filter(service -> runs(date, service))
            .mapToDouble(service -> levels.get(service).spread())
            .average()
            .orElse(0));
  }

  /** The share of the past dates' seats that were given back. */
  public double cancelledShare() {
    return fit.cancelledShare();
  }

  /** The seats of a product that the model has learnt from. Without any it has no segment. */
  public double seatsSeen(int product) {
    return fit.exposure().sold(product);
  }

  /** The prices at which a product was on sale between two times before departure, ascending. */
  public List<FareTried> faresTried(int product, double fromDaysBefore, double untilDaysBefore) {
    return fit.exposure().tried(product, fromDaysBefore, untilDaysBefore).stream()
        .map(fare -> new FareTried(fare.price(), fare.days(), fare.seats()))
        .toList();
  }

  /** The price that is usually paid for a product so long before departure. */
  public double usualPrice(int product, double daysBefore) {
    return fit.response().usualPrice(product, fit.exposure().bins().at(daysBefore));
  }

  /** The elasticity that all products share, at their usual prices. */
  public Elasticity elasticity(double daysBefore) {
    return fit.response().elasticity(fit.exposure().bins().at(daysBefore));
  }

  /** One product's, at any price. Its band widens away from the prices tried. */
  public Elasticity elasticity(int product, double daysBefore, double price) {
    return fit.response().elasticity(product, fit.exposure().bins().at(daysBefore), price);
  }

  /**
   * The percent by which demand rises when the rivals' fares do by 1 %; 0 where the history does
   * not show that they matter.
   */
  public double crossElasticity() {
    return fit.rivals().elasticityUsed();
  }

  /** What the history leaves open. */
  public List<Fault> notes() {
    return notes;
  }

  /** The final seats of all that has sold lately, on so many dates from {@link #today}. */
  public List<ForecastRow> forecast(int days, Progress progress) {
    return ForecastRows.of(fit, day(today()), days, progress);
  }

  /** What was learnt, for people. The backtest takes several times as long as the fit. */
  public SeasonReport report(boolean withBacktest, Progress progress) {
    return new SeasonReporter(fit).report(notes, withBacktest, progress);
  }

  private DatedScenarios scenarios() {
    if (scenarios == null) {
      throw new IllegalStateException("A model that was fitted without a network has no scenario");
    }
    return scenarios;
  }

  private int day(LocalDate date) {
    return LocalDays.day(date) - log.span().firstDay();
  }
}
