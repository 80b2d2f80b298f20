package farebox.server.line.page;

import farebox.engine.run.PolicyChoice;
import farebox.engine.text.Money;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.web.Query;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a line shows above its own content.
 *
 * @param activity what the line is busy with; null if no job on it waits or runs
 * @param held how many dates wait for approval
 */
public record LineFrame(
    Line line,
    LineSettings settings,
    Money money,
    LocalDate today,
    @Nullable String activity,
    int held) {

  public String path() {
    return "/lines/" + line.id();
  }

  public String api() {
    return "/api/v1" + path();
  }

  /** The page of one service on one date. */
  public String pageOf(LocalDate date, String service) {
    return path() + "/dates/" + date + "?service=" + Query.encode(service);
  }

  public String policy() {
    return PolicyChoice.nameOf(line.policy().id(), line.policy().label());
  }

  /** Whether a sales system can fetch controls. */
  public boolean hasControls() {
    return line.version() > 0 && !settings.shadow();
  }
}
