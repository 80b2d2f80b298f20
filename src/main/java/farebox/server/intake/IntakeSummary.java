package farebox.server.intake;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An import or an estimate, as the REST routes give it.
 *
 * @param scenario the one that was saved from it, if any
 * @param report what it found; left out of lists
 */
public record IntakeSummary(
    long id,
    List<String> files,
    @Schema(enumeration = {"draft", "queued", "running", "done", "failed", "cancelled"})
        String status,
    double progress,
    @Nullable String failure,
    @Nullable Long scenario,
    @Nullable String createdBy,
    Instant createdAt,
    @Schema(type = SchemaType.OBJECT) @JsonRawValue @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String report) {

  public static IntakeSummary brief(Intake intake) {
    return of(intake, null);
  }

  public static IntakeSummary full(Intake intake) {
    return of(intake, intake.report());
  }

  private static IntakeSummary of(Intake intake, @Nullable String report) {
    return new IntakeSummary(
        intake.id(),
        intake.fileNames(),
        intake.status(),
        intake.progress(),
        intake.failure(),
        intake.scenarioId(),
        intake.createdBy(),
        intake.createdAt(),
        report);
  }
}
