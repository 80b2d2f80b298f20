package farebox.server.line;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.server.scenario.Revision;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line as REST gives it.
 *
 * @param working whether a job on it waits or runs
 * @param failure why the last one failed; null once all dates have been priced since
 * @param version counts the times that controls went out
 */
public record LineSummary(
    long id,
    long scenario,
    int revision,
    String timeZone,
    String policy,
    @JsonUnwrapped LineSettings settings,
    boolean working,
    @Nullable String failure,
    long version,
    Instant nextPricingAt,
    List<ConfirmedColumns.Choice> columns,
    Instant createdAt,
    @Nullable String createdBy) {

  public static LineSummary of(Line line, boolean working) {
    Revision revision = Revision.findById(line.revisionId());
    return new LineSummary(
        line.id(),
        revision.scenario().id(),
        revision.number(),
        line.timeZone().getId(),
        line.policy().id(),
        line.settings(),
        working,
        line.failure(),
        line.version(),
        line.nextPricingAt(),
        line.columns().choices(),
        line.createdAt(),
        line.createdBy());
  }
}
