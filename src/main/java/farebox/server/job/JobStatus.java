package farebox.server.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a run, a sweep, an import, an estimate or a solve stands. The last three are final. */
public enum JobStatus {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  public boolean isUnderWay() {
    return this == QUEUED || this == RUNNING;
  }

  /** As pages and scripts know it. */
  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
