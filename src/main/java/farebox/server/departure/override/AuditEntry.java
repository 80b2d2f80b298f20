package farebox.server.departure.override;

import farebox.server.database.IdentityEntity;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One override: who did what to a departure, when, and why. */
@Entity
@Immutable
@Table(name = "departure_override")
public class AuditEntry extends IdentityEntity {

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long departureId;

  @Enumerated(EnumType.STRING)
  Action action;

  String description;
  String reason;
  Instant createdAt;
  @Nullable String createdBy;

  protected AuditEntry() {}

  AuditEntry(
      long departureId,
      Action action,
      String description,
      String reason,
      @Nullable String author,
      Instant now) {
    this.departureId = departureId;
    this.action = action;
    this.description = description;
    this.reason = reason;
    createdAt = now;
    createdBy = author;
  }

  /** A departure's entries with ids below this one, newest first. */
  public static PanacheQuery<AuditEntry> before(long departure, long id) {
    return find("departureId = ?1 and id < ?2 order by id desc", departure, id);
  }
}
