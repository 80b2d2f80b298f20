package farebox.server.line.publication;

import farebox.engine.forecast.SeasonModel;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.work.Progress;
import farebox.server.database.IdentityEntity;
import farebox.server.estimate.SeasonArchive;
import farebox.server.job.JobStatus;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hibernate.annotations.Immutable;

/** What a line's latest demand model says of the dates of one timetable. */
@Entity
@Immutable
public class LineForecast extends IdentityEntity {

  private static final String LATEST =
      """
      publicationId = (select max(p.id) from Publication p where p.lineId = ?1 and p.status = ?2
        and exists (from LineForecast f where f.publicationId = p.id))
      order by id
      """;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long publicationId;

  private LocalDate firstDate;
  private LocalDate lastDate;

  @Basic(fetch = FetchType.LAZY)
  private byte[] archive;

  private byte[] report;

  protected LineForecast() {}

  LineForecast(long publicationId, SeasonModel model, List<LocalDate> dates) {
    this.publicationId = publicationId;
    firstDate = Collections.min(dates);
    lastDate = Collections.max(dates);
    Set<LocalDate> wanted = Set.copyOf(dates);
    int days = 1 + (int) ChronoUnit.DAYS.between(model.today(), lastDate);
    archive =
        SeasonArchive.write(
            model.typicalScenario(),
            model.levelTable(firstDate, lastDate),
            model.forecast(days, Progress.NONE).stream()
                .filter(row -> wanted.contains(row.date()))
                .toList());
    report = PackedJson.write(model.report(false, Progress.NONE));
  }

  /** One for each timetable on sale; none while there are too few sales to learn from. */
  public static List<LineForecast> of(long line) {
    return list(LATEST, line, JobStatus.DONE);
  }

  /** Only the latest is kept, since a line of 200 services has some megabytes of rows. */
  static void deleteBefore(Publication publication) {
    delete(
        "publicationId < ?1 and publicationId in (select id from Publication where lineId = ?2)",
        publication.id(),
        publication.lineId);
  }

  public boolean covers(LocalDate date) {
    return !date.isBefore(firstDate) && !date.isAfter(lastDate);
  }

  /** Its rows and scenarios. It needs an open session. */
  public SeasonArchive archive() {
    return new SeasonArchive(archive);
  }

  public SeasonReport report() {
    return PackedJson.read(report, SeasonReport.class);
  }
}
