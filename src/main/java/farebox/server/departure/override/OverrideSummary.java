package farebox.server.departure.override;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An override as REST and pages show it. */
public record OverrideSummary(
    long id,
    Action action,
    String description,
    String reason,
    Instant createdAt,
    @Nullable String createdBy) {

  public static OverrideSummary of(AuditEntry entry) {
    return new OverrideSummary(
        entry.id(),
        entry.action,
        entry.description,
        entry.reason,
        entry.createdAt,
        entry.createdBy);
  }
}
