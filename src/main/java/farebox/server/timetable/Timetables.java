package farebox.server.timetable;

import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.scenario.ScenarioFile;
import farebox.format.table.Csv;
import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import farebox.server.job.Job;
import farebox.server.job.JobKind;
import farebox.server.job.JobWork;
import farebox.server.job.Jobs;
import farebox.server.scenario.ScenarioDeletion;
import farebox.server.scenario.Scenarios;
import farebox.server.web.UploadForm;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads uploaded timetables under their settings, for a preview or as a job. */
@ApplicationScoped
public class Timetables implements JobWork {
  /** The file is kept for a week, in which it can be imported again with other settings. */
  public static final JobKind KIND =
      new JobKind("TIMETABLE", "timetable import", "/timetables", Duration.ofDays(7));

  private final Jobs jobs;
  private final Scenarios scenarios;

  Timetables(Jobs jobs, Scenarios scenarios) {
    this.jobs = jobs;
    this.scenarios = scenarios;
  }

  @Override
  public JobKind kind() {
    return KIND;
  }

  @Override
  public Consumer<Job> work(long id, Workers workers, Progress progress) {
    TimetableImport imported =
        read(jobs.files(id).get(0), request(id), workers, progress.part(0, 0.7));
    Scenario scenario = imported.day().scenario();
    progress.report(0.9);
    ScenarioFile checked = Scenarios.checked(scenario).after(imported.warnings());
    ImportPreview report = ImportPreview.of(imported);
    return job -> {
      job.keep(report, null);
      job.savedAs(scenarios.createFor(job.startedBy(), checked).scenario().id());
    };
  }

  /** The itineraries can still be downloaded when the timetable is gone. */
  @Override
  public byte[] outputInPlaceOfFiles(long id) {
    return itineraries(id);
  }

  void forget(@Observes ScenarioDeletion.Deleted deleted) {
    Job.delete("kind = ?1 and savedId = ?2", KIND.name(), deleted.scenario());
  }

  /** As CSV. */
  byte[] itineraries(long id) {
    return Csv.write(read(jobs.files(id).get(0), request(id)).itineraries());
  }

  ImportRequest request(long job) {
    return jobs.request(job, ImportRequest.class);
  }

  /** The seats, fares, coefficients and rules of the last import, for the next to start from. */
  ImportRequest carriedOver() {
    return jobs.recent(kind(), null).stream()
        .filter(job -> job.scenario() != null)
        .findFirst()
        .map(last -> request(last.id()).carriedOver())
        .orElse(ImportRequest.DEFAULTS);
  }

  static TimetableImport read(Map.Entry<String, byte[]> file, ImportRequest request) {
    try (Workers workers = Workers.allCores()) {
      return read(file, request, workers, Progress.NONE);
    }
  }

  private static TimetableImport read(
      Map.Entry<String, byte[]> file, ImportRequest request, Workers workers, Progress progress) {
    TimetableFile timetable = TimetableFile.read(file.getKey(), file.getValue(), request.date());
    progress.report(0.3);
    return TimetableImport.of(file.getKey(), timetable, request, workers, progress.part(0.3, 1));
  }

  /** The request with what a form has typed. */
  static ImportRequest withTexts(ImportRequest request, UploadForm form) {
    ImportRequest changed = request;
    for (ImportField field : ImportField.values()) {
      Optional<String> text = form.text(field.key());
      changed = text.isPresent() ? changed.with(field, text.get()) : changed;
    }
    return changed;
  }

  /** The request with the tables that a form has as files. */
  static ImportRequest withFiles(ImportRequest request, UploadForm form) {
    ImportRequest changed = request;
    for (ImportField field : ImportField.values()) {
      for (Map.Entry<String, byte[]> file : form.files(field.key())) {
        changed =
            changed.withFile(
                ImportField.withKey(field.key(), ImportField::isTable),
                file.getKey(),
                file.getValue());
      }
    }
    return changed;
  }
}
