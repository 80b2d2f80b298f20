package farebox.server.departure.offer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.live.PriceTable;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Reads the price tables of solves. A table never changes, so a copy in memory is never stale. */
@ApplicationScoped
public class PriceTables {
  private static final long BYTES_IN_MEMORY = 64L << 20;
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
  private final Departures departures;

  PriceTables(Departures departures) {
    this.departures = departures;
  }

  /** A solve's table, by product of that solve's revision. */
  public PriceTable of(long solveId) {
    return stored(solveId).orElseThrow().table();
  }

  /** The table that a departure has on sale, by product of the revision that it has now. */
  public Optional<PriceTable> onSale(Departure departure) {
    return Optional.ofNullable(departure.schedule().solved())
        .flatMap(this::stored)
        .map(stored -> forRevision(stored, departure.revisionId()));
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
