package farebox.server.scenario;

import farebox.server.scenario.grid.Edits;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What someone has typed into the table editor and not yet saved. {@link Drafts} writes it. */
@Entity
@Immutable
public class Draft extends PanacheEntityBase {
  @Id private UUID id;
  private long scenarioId;
  private int revision;
  private int version;
  private int changes;

  @Basic(fetch = FetchType.LAZY)
  private byte[] edits;

  private Instant editedAt;
  private @Nullable String createdBy;

  protected Draft() {}

  public UUID id() {
    return id;
  }

  public long scenarioId() {
    return scenarioId;
  }

  /** The number of the revision that it changes. */
  public int revision() {
    return revision;
  }

  /** Rises with each button pressed in the editor. */
  public int version() {
    return version;
  }

  public int changes() {
    return changes;
  }

  /** A fresh copy, for the caller to change. */
  public Edits edits() {
    return Json.decodeValue(Buffer.buffer(edits), Edits.class);
  }

  public Instant editedAt() {
    return editedAt;
  }

  /** The name of the account that began it, if one did. */
  public @Nullable String createdBy() {
    return createdBy;
  }
}
