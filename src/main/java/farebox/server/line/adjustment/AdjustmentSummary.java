package farebox.server.line.adjustment;

import farebox.server.line.Adjustment;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An adjustment as REST and pages show it.
 *
 * @param upload the one that brought it, if any
 * @param withdrawnAt null while it is in force
 */
public record AdjustmentSummary(
    long id,
    Adjustment.Kind kind,
    String description,
    String reason,
    @Nullable Long upload,
    Instant createdAt,
    @Nullable String createdBy,
    @Nullable Instant withdrawnAt,
    @Nullable String withdrawnBy) {

  public static AdjustmentSummary of(Adjustment adjustment) {
    return new AdjustmentSummary(
        adjustment.id(),
        adjustment.kind(),
        adjustment.description(),
        adjustment.reason(),
        adjustment.uploadId(),
        adjustment.createdAt(),
        adjustment.createdBy(),
        adjustment.withdrawnAt(),
        adjustment.withdrawnBy());
  }
}
