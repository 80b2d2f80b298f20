package farebox.server.line.upload;

import farebox.engine.history.Event;
import farebox.engine.validation.Spelling;
import farebox.server.line.Adjustment;
import farebox.server.line.ledger.RowCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes adjustments of the rows of a calendar. The line must be locked. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class UploadedEvents {

  /** What makes a row another version of an event that the line has. */
  private record Key(String name, int firstDay, @Nullable String service) {
    static Key of(Event event) {
      return new Key(Spelling.folded(event.name()), event.firstDay(), event.service());
    }
  }

  private final Clock clock;

  UploadedEvents(Clock clock) {
    this.clock = clock;
  }

  /**
   * Compares the rows with the line's events and, unless it is a preview, adds those that differ.
   */
  RowCounts enter(Upload upload, List<Event> rows) {
    Map<Key, Adjustment> known = new HashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (Adjustment adjustment : Adjustment.inForce(upload.lineId)) {
      if (adjustment.content() instanceof Event event) {
        known.put(Key.of(event), adjustment);
        spellings.put(Spelling.folded(event.name()), event.name());
      }
    }
    RowCounts counts = RowCounts.NONE;
    for (Event row : rows) {
      // Events of one name share an effect, however an earlier calendar spelt it.
      Event event = row.named(spellings.getOrDefault(Spelling.folded(row.name()), row.name()));
      Adjustment old = known.get(Key.of(event));
      boolean same = old != null && old.content().equals(event);
      counts =
          counts.plus(
              same ? RowCounts.UNCHANGED : old == null ? RowCounts.ADDED : RowCounts.CHANGED);
      if (!same && upload.step == Upload.Step.RECORD) {
        known.put(Key.of(event), add(upload, event, old));
      }
    }
    return counts;
  }

  private Adjustment add(Upload upload, Event event, @Nullable Adjustment old) {
    Instant now = clock.instant();
    if (old != null) {
      old.withdraw(upload.id(), upload.createdBy(), now);
    }
    var adjustment =
        new Adjustment(
            upload.lineId,
            event,
            event.inWords(),
            "From " + upload.fileName,
            upload.id(),
            upload.createdBy(),
            now);
    adjustment.persist();
    return adjustment;
  }

  void undo(Upload upload) {
    Adjustment.<Adjustment>list("lineId = ?1 and replacedBy = ?2", upload.lineId, upload.id())
        .forEach(Adjustment::restore);
    Adjustment.<Adjustment>list(
            "lineId = ?1 and uploadId = ?2 and withdrawnAt is null", upload.lineId, upload.id())
        .forEach(added -> added.withdraw(null, upload.undoneBy, clock.instant()));
  }
}
