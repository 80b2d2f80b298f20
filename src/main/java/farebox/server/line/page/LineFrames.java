package farebox.server.line.page;

import farebox.engine.text.NumberText;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.line.publication.PricedDates;
import farebox.server.line.publication.Publication;
import farebox.server.line.season.Season;
import farebox.server.line.upload.Uploads;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;

/** Makes the {@link LineFrame} of a page. */
@ApplicationScoped
public class LineFrames {

  private final Lines lines;
  private final Season season;
  private final Uploads uploads;
  private final Clock clock;

  LineFrames(Lines lines, Season season, Uploads uploads, Clock clock) {
    this.lines = lines;
    this.season = season;
    this.uploads = uploads;
    this.clock = clock;
  }

  public LineFrame of(long id) {
    // Asked first, so that a line that is no longer working shows what its work came to.
    boolean working = lines.working().contains(id);
    Line line = lines.find(id);
    LocalDate today = line.today(clock.instant());
    return new LineFrame(
        line,
        line.settings(),
        season.money(line),
        today,
        working ? activity(line) : null,
        PricedDates.held(line, today).size());
  }

  private String activity(Line line) {
    return Publication.before(line.id(), Long.MAX_VALUE)
        .firstResultOptional()
        .filter(Publication::isUnderWay)
        .map(
            publication ->
                "Working out the fares: " + NumberText.percent(publication.progress()) + " done")
        .orElseGet(
            () ->
                uploads.anyUnderWay(line) ? "Reading the upload" : "Waiting to work out the fares");
  }
}
