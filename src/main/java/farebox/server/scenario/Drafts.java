package farebox.server.scenario;

import farebox.server.account.Author;
import farebox.server.scenario.grid.Edits;
import io.vertx.core.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps unsaved edits, so that they outlast a refused save, a closed window and a restart. */
@ApplicationScoped
public class Drafts {
  private static final int LISTED = 5;

  /** Plain SQL, since a background save and a pressed button may arrive together. */
  private static final String STORE =
      """
      insert into draft (id, scenario_id, revision, version, changes, edits, edited_at, created_by)
      values (?1, ?2, ?3, ?4, ?5, ?6, ?8, ?7)
      on conflict (id) do update
      set (revision, version, changes, edits, edited_at) = (excluded.revision, excluded.version,
        excluded.changes, excluded.edits, excluded.edited_at)
      where draft.version <= excluded.version and draft.scenario_id = excluded.scenario_id
      """;

  private final Clock clock;

  Drafts(Clock clock) {
    this.clock = clock;
  }

  public Optional<Draft> find(long scenario, UUID id) {
    return Draft.find("scenarioId = ?1 and id = ?2", scenario, id).firstResultOptional();
  }

  /** Does nothing if a later version is there. */
  @Transactional
  public void store(UUID id, int version, Revision base, Edits edits) {
    Draft.getEntityManager()
        .createNativeQuery(STORE)
        .setParameter(1, id)
        .setParameter(2, base.scenario().id())
        .setParameter(3, base.number())
        .setParameter(4, version)
        .setParameter(5, edits.count())
        .setParameter(6, Json.encodeToBuffer(edits).getBytes())
        .setParameter(7, Author.current())
        .setParameter(8, clock.instant())
        .executeUpdate();
  }

  /** Empties a draft. Its row stays for a day, so that a late background save cannot revive it. */
  @Transactional
  public void close(UUID id, int version, Revision base) {
    store(id, version, base, Edits.none());
    Draft.delete("changes = 0 and editedAt < ?1", clock.instant().minus(Duration.ofDays(1)));
  }

  /** A scenario's latest drafts that change anything. */
  List<Draft> unsaved(long scenario) {
    return Draft.find("scenarioId = ?1 and changes > 0 order by editedAt desc", scenario)
        .page(0, LISTED)
        .list();
  }
}
