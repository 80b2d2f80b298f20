package farebox.server.line.upload;

import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.server.departure.SolveCause;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.job.TaskHandler;
import farebox.server.line.Line;
import farebox.server.line.LineDates;
import farebox.server.line.Lines;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Takes the next step on one of a line's uploads, in one transaction. The task's id is the line's,
 * so its uploads are taken one at a time.
 */
@Singleton
class UploadTask implements TaskHandler<UploadTask.Started> {

  static final String NAME = "line-upload";

  private static final int TIMEOUT_SECONDS = 3600;

  /**
   * An undo can be asked for only while nothing waits to be recorded, so it came before all that
   * do.
   */
  private static final String NEXT =
      "lineId = ?1 and finishedAt is null order by case when status = ?2 then 0 when step = ?3 then 1 else 2 end, id";

  private final Lines lines;
  private final LineDates lineDates;
  private final UploadSteps steps;
  private final Clock clock;

  UploadTask(Lines lines, LineDates lineDates, UploadSteps steps, Clock clock) {
    this.lines = lines;
    this.lineDates = lineDates;
    this.steps = steps;
    this.clock = clock;
  }

  /** A line and its upload as they stood at the start. */
  record Started(Line line, Upload upload) {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Started> start(String id) {
    return Line.<Line>findByIdOptional(Long.parseLong(id), LockModeType.PESSIMISTIC_WRITE)
        .flatMap(
            line ->
                Upload.<Upload>find(NEXT, line.id(), JobStatus.RUNNING, Upload.Step.UNDO)
                    .firstResultOptional()
                    .map(
                        upload -> {
                          upload.start();
                          return new Started(line, upload);
                        }));
  }

  @Override
  public void work(Started task, Progress progress) {
    UploadSteps.Writing writing = steps.read(task.line(), task.upload(), progress);
    QuarkusTransaction.requiringNew()
        .timeout(TIMEOUT_SECONDS)
        .run(() -> finish(task, writing.write()));
  }

  private void finish(Started task, Supplier<UploadReport> lastStep) {
    Line line = lines.locked(task.line().id());
    Upload upload = stillWanted(task).orElseThrow(CancellationException::new);
    UploadReport report = lastStep.get();
    upload.setReport(report);
    upload.succeed(clock.instant());
    if (upload.step == Upload.Step.PREVIEW) {
      return;
    }
    boolean undone = upload.step == Upload.Step.UNDO;
    line.changeInput(SolveCause.UPLOAD, undone ? upload.undoneBy : upload.createdBy());
    upload.recordedAs = undone ? null : line.inputVersion();
    upload.deleteContent();
    if (undone) {
      lineDates.deleteUnused(line.id());
    }
  }

  @Override
  public boolean advance(Started task, double share) {
    Optional<Upload> upload = stillWanted(task);
    upload.ifPresent(wanted -> wanted.advance(share));
    return upload.isPresent();
  }

  @Override
  public void fail(Started task, String reason) {
    Line line = Line.findById(task.line().id(), LockModeType.PESSIMISTIC_WRITE);
    stillWanted(task)
        .ifPresent(
            upload -> {
              upload.fail(reason, clock.instant());
              upload.deleteContent();
              line.failUpload(
                  "The upload of " + Wording.quoted(upload.fileName) + " failed. " + reason);
            });
  }

  private static Optional<Upload> stillWanted(Started task) {
    return JobRecord.lockUnderWay(Upload.class, task.upload().id())
        .filter(upload -> upload.step == task.upload().step);
  }
}
