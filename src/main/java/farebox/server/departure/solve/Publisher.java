package farebox.server.departure.solve;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.PriceTable;
import farebox.engine.live.Seats;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.departure.SolveCause;
import farebox.server.departure.offer.PriceTables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one way by which prices go on sale, for a stand-alone departure and for a line's. Storing a
 * table is apart from publishing it, so that many tables can go on sale in one short transaction.
 */
@ApplicationScoped
public class Publisher {
  private final Departures departures;
  private final Plans plans;
  private final PriceTables tables;
  private final Clock clock;

  Publisher(Departures departures, Plans plans, PriceTables tables, Clock clock) {
    this.departures = departures;
    this.plans = plans;
    this.tables = tables;
    this.clock = clock;
  }

  /**
   * Stores a finished solve, with its changes against what is on sale, and returns its id. It puts
   * nothing on sale, and the departure need not be locked.
   *
   * @param table by product of the departure's revision
   */
  @Transactional
  public long record(
      Departure departure,
      SolveCause cause,
      PriceTable table,
      double level,
      @Nullable Long publicationId,
      Instant startedAt) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    Function<PriceTable, ActivePlan.Prices> offered =
        each -> offered(departure, scenario, each, startedAt);
    var solve = new Solve(departure, cause, level, startedAt);
    solve.publicationId = publicationId;
    solve.succeed(
        table,
        SolveChanges.between(
            scenario, tables.onSale(departure).map(offered).orElse(null), offered.apply(table)),
        level,
        clock.instant());
    solve.persist();
    return solve.id();
  }

  private ActivePlan.Prices offered(
      Departure departure, CompiledScenario scenario, PriceTable table, Instant now) {
    Seats seats = departure.seats(scenario);
    double[] prices = tables.prices(departure, table, now).prices();
    return new ActivePlan.Prices(
        prices,
        departure.offerRules(scenario).apply(prices, product -> seats.fits(product, 1)),
        List.of());
  }

  /** Puts the table of one of a locked departure's solves on sale. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void publish(Departure locked, long solveId, LoadForecast expected) {
    Solve solve = Solve.findById(solveId);
    if (solve.departureId != locked.id()) {
      throw new IllegalArgumentException("Solve " + solveId + " is of another departure");
    }
    solve.publishedAt = clock.instant();
    locked.solved(solveId, expected);
    if (locked.lineId() != null) {
      plans.store(locked, expected);
    }
  }
}
