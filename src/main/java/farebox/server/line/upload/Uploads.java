package farebox.server.line.upload;

import com.github.kagkarlsson.scheduler.task.Priority;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.sales.ExportReader;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import farebox.server.account.Author;
import farebox.server.estimate.upload.ExportForm;
import farebox.server.job.BackgroundThreads;
import farebox.server.job.JobStatus;
import farebox.server.job.TaskQueues;
import farebox.server.line.Line;
import farebox.server.line.LineDates;
import farebox.server.line.Lines;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Takes a line's files in, and queues the steps that are asked for on them. */
@ApplicationScoped
@Transactional
public class Uploads {

  /** A preview that nobody has confirmed by then is discarded. */
  private static final Duration PREVIEW_KEPT = Duration.ofDays(1);

  private final Lines lines;
  private final LineDates lineDates;
  private final TaskQueues tasks;
  private final BackgroundThreads background;
  private final Clock clock;

  Uploads(
      Lines lines,
      LineDates lineDates,
      TaskQueues tasks,
      BackgroundThreads background,
      Clock clock) {
    this.lines = lines;
    this.lineDates = lineDates;
    this.tasks = tasks;
    this.background = background;
    this.clock = clock;
  }

  /**
   * Checks all of a file, and stores its needed columns for a job to record or preview.
   *
   * @param named what the sender says of its columns, which is remembered
   * @throws InvalidInputException with the file's faults, and then nothing is stored
   */
  @Transactional(Transactional.TxType.NEVER)
  public Upload submit(
      long id, ExportKind kind, InputFile file, NamedColumns named, boolean preview) {
    named.checkTitles(kind.columns());
    named.checkHeadings(List.of(kind.open(file, named).mapping()));
    return submit(id, List.of(new ExportForm.Confirmed(kind, file, named)), preview).get(0);
  }

  /** The same for several files, of which none is stored if one is faulty. */
  @Transactional(Transactional.TxType.NEVER)
  public List<Upload> submit(long id, List<ExportForm.Confirmed> files, boolean preview) {
    Line line = lines.find(id);
    List<Upload> checked = files.stream().map(file -> check(line, file, preview)).toList();
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              Line locked = lines.locked(id);
              files.forEach(
                  file -> locked.remember(locked.columns().with(file.kind(), file.columns())));
              checked.forEach(upload -> upload.persist());
            });
    return checked;
  }

  private Upload check(Line line, ExportForm.Confirmed sent, boolean preview) {
    ExportKind kind = sent.kind();
    Export export =
        kind.open(sent.file(), line.columns().with(kind, sent.columns()).of(kind, sent.file()));
    ExportReader reader = QuarkusTransaction.requiringNew().call(() -> lineDates.reader(line));
    return new Upload(
        line.id(),
        kind,
        sent.file().name(),
        background.call(() -> reader.neededColumns(kind, export)),
        UploadReport.of(export, reader),
        preview ? Upload.Step.PREVIEW : Upload.Step.RECORD,
        clock.instant());
  }

  /** Has an upload recorded that has only been previewed. */
  public Upload confirm(long line, long id) {
    lines.locked(line);
    Upload upload = locked(line, id);
    if (upload.state() != Upload.State.PREVIEWED) {
      throw conflict("not-previewed", upload, "Only a preview can be confirmed.");
    }
    upload.queue(Upload.Step.RECORD);
    return upload;
  }

  /**
   * Has a recorded upload undone, or discards one that is not recorded yet. Later uploads may have
   * passed over rows because this one had them, so only the last of its kind can be undone.
   */
  public Upload undo(long line, long id) {
    lines.locked(line);
    Upload upload = locked(line, id);
    if (upload.state() == Upload.State.RECORDED) {
      if (!isLast(upload)) {
        throw conflict("not-the-last", upload, "Undo the later uploads of its kind first.");
      }
      upload.queue(Upload.Step.UNDO);
      upload.undoneBy = Author.current();
    } else if (upload.recordedAs == null
        && (upload.isUnderWay() || upload.state() == Upload.State.PREVIEWED)) {
      discard(upload);
    }
    return upload;
  }

  /** Whether no upload of its kind has been recorded since this one, or is about to be. */
  public boolean isLast(Upload upload) {
    return upload.recordedAs != null
        && Upload.count(
                "lineId = ?1 and kind = ?2 and (recordedAs > ?3 or (step = ?4 and finishedAt is null))",
                upload.lineId,
                upload.kind,
                upload.recordedAs,
                Upload.Step.RECORD)
            == 0;
  }

  /** Queues the line's task if an upload is under way, and says whether one is. */
  public boolean startNext(Line line) {
    boolean any = anyUnderWay(line);
    if (any) {
      tasks.enqueue(UploadTask.NAME, line.id(), Priority.HIGH);
    }
    return any;
  }

  public boolean anyUnderWay(Line line) {
    return Upload.count("lineId = ?1 and finishedAt is null", line.id()) > 0;
  }

  /** Deletes what is stored of a line's previews that were never confirmed. */
  public void discardOldPreviews(Line line) {
    Upload.<Upload>list(
            "lineId = ?1 and step = ?2 and status = ?3 and finishedAt < ?4",
            line.id(),
            Upload.Step.PREVIEW,
            JobStatus.DONE,
            clock.instant().minus(PREVIEW_KEPT))
        .forEach(this::discard);
  }

  private void discard(Upload upload) {
    upload.cancel(clock.instant());
    upload.deleteContent();
  }

  public Upload find(long line, long id) {
    return Upload.<Upload>findByIdOptional(id)
        .filter(upload -> upload.lineId == line)
        .orElseThrow(() -> missing(line, id));
  }

  private static Upload locked(long line, long id) {
    return Upload.<Upload>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .filter(upload -> upload.lineId == line)
        .orElseThrow(() -> missing(line, id));
  }

  /** A line's uploads with ids below this one, newest first. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public PanacheQuery<Upload> before(long line, long id) {
    return Upload.find("lineId = ?1 and id < ?2 order by id desc", line, id);
  }

  private static ProblemException missing(long line, long id) {
    return HttpProblem.notFound("upload " + id + " on line " + line);
  }

  private static ProblemException conflict(String kind, Upload upload, String remedy) {
    return HttpProblem.of(
            409, kind, "Upload %d is %s. %s".formatted(upload.id(), upload.state().word(), remedy))
        .exception();
  }
}
