package farebox.server.departure.offer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.PolicyPrices;
import farebox.engine.live.PriceTable;
import farebox.engine.pricing.PriceLimits;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;

/** Reads the price tables of solves. A table never changes, so a copy in memory is never stale. */
@ApplicationScoped
public class PriceTables {
  private static final long BYTES_IN_MEMORY = 64L << 20;
  private static final int LIMITS_IN_MEMORY = 50;
  private static final String TABLE =
      "select revision.id, controls from Solve where id = ?1 and controls is not null";

  /** A table as it is stored, with the revision whose products it lists. */
  record Row(long revision, byte[] controls) {}

  private record Stored(long revision, PriceTable table) {}

  private final Cache<Long, Stored> tables =
      Caffeine.newBuilder()
          .maximumWeight(BYTES_IN_MEMORY)
          .<Long, Stored>weigher((solve, stored) -> stored.table().weight())
          .build();
  private final Cache<Long, PriceLimits> limits =
      Caffeine.newBuilder().maximumSize(LIMITS_IN_MEMORY).build();
  private final Departures departures;
  private final Plans plans;

  PriceTables(Departures departures, Plans plans) {
    this.plans = plans;
    this.departures = departures;
  }

  /** A solve's table, by product of that solve's revision. */
  public PriceTable of(long solveId) {
    return stored(solveId).orElseThrow().table();
  }

  /**
   * The table that a departure has on sale, by product of the revision that it has now. One whose
   * last solve stored no table keeps the prices that this solve gave.
   */
  public Optional<PriceTable> onSale(Departure departure) {
    return Optional.ofNullable(departure.schedule().solved())
        .flatMap(this::stored)
        .map(stored -> forRevision(stored, departure.revisionId()))
        .or(() -> plans.of(departure).map(plan -> PriceTable.ofPrices(plan.prices().controls())));
  }

  /** What a table charges a departure's customers now. A line's controls go out as they stand. */
  public PolicyPrices prices(Departure departure, PriceTable table, Instant now) {
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    var prices =
        PolicyPrices.of(
            table.controlsAt(departure.time().daysLeft(now)), departure.seats(scenario));
    return departure.lineId() == null && scenario.priceRules().tieProducts()
        ? prices.keeping(limits.get(departure.revisionId(), id -> PriceLimits.inCoins(scenario)))
        : prices;
  }

  private PriceTable forRevision(Stored stored, long revision) {
    return stored.revision() == revision
        ? stored.table()
        : stored
            .table()
            .movedTo(
                departures.scenario(stored.revision()).supply(),
                departures.scenario(revision).supply());
  }

  /** It reads outside the cache's lock, since it may have to wait for a connection. */
  private Optional<Stored> stored(long solveId) {
    Stored known = tables.getIfPresent(solveId);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<Stored> read =
        QuarkusTransaction.joiningExisting()
            .call(
                () ->
                    Departure.getSession()
                        .createSelectionQuery(TABLE, Row.class)
                        .setParameter(1, solveId)
                        .uniqueResultOptional())
            .map(row -> new Stored(row.revision(), PriceTable.fromBytes(row.controls())));
    read.ifPresent(stored -> tables.put(solveId, stored));
    return read;
  }
}
