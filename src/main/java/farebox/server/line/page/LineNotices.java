package farebox.server.line.page;

import farebox.engine.text.NumberText;
import farebox.server.line.Lines;
import farebox.server.line.season.LineAlerts;
import farebox.server.web.HomeNotices;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** The lines that have failed, wait for approval or have departures that need action. */
@ApplicationScoped
class LineNotices implements HomeNotices {

  private static final int LINES_SHOWN = 5;

  private final Lines lines;
  private final LineFrames frames;
  private final LineAlerts alerts;

  LineNotices(Lines lines, LineFrames frames, LineAlerts alerts) {
    this.lines = lines;
    this.frames = frames;
    this.alerts = alerts;
  }

  @Override
  public List<Notice> notices() {
    return lines.before(Long.MAX_VALUE).page(0, LINES_SHOWN).list().stream()
        .flatMap(line -> mostPressing(frames.of(line.id())).stream())
        .toList();
  }

  private Optional<Notice> mostPressing(LineFrame frame) {
    String name = "“" + frame.settings().name() + "”";
    if (frame.line().failure() != null) {
      return Optional.of(new Notice("The last job on " + name + " failed.", frame.path()));
    }
    if (frame.held() > 0) {
      return Optional.of(
          new Notice(
              "%s has %s on hold for approval."
                  .formatted(name, NumberText.count(frame.held(), "date")),
              frame.path() + "/publications"));
    }
    int open = alerts.of(frame.line()).open().size();
    return open == 0
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "%s has %s.".formatted(name, NumberText.count(open, "alert")),
                frame.path() + "/alerts"));
  }
}
