package farebox.server.timetable;

import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import farebox.server.intake.Intake;
import farebox.server.intake.IntakeWork;
import farebox.server.intake.Intakes;
import farebox.server.intake.UploadForm;
import farebox.server.scenario.Scenarios;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;

/** Reads uploaded timetables under their settings, for a preview or as a job. */
@ApplicationScoped
class Timetables implements IntakeWork {
  private final Intakes intakes;

  Timetables(Intakes intakes) {
    this.intakes = intakes;
  }

  @Override
  public Intake.Kind kind() {
    return Intake.Kind.TIMETABLE;
  }

  @Override
  public IntakeWork.Product work(long intake, Workers workers, Progress progress) {
    TimetableImport imported =
        read(intakes.files(intake).get(0), request(intake), workers, progress.part(0, 0.7));
    Scenario scenario = imported.day().scenario();
    progress.report(0.9);
    return new IntakeWork.Product(
        ImportPreview.of(imported), Scenarios.checked(scenario).after(imported.warnings()), true);
  }

  ImportRequest request(long intake) {
    return intakes.request(intake, ImportRequest.class);
  }

  /** The seats, fares, coefficients and rules of the last import, for the next to start from. */
  ImportRequest carriedOver() {
    return intakes.recent(kind(), null).stream()
        .filter(intake -> intake.scenarioId() != null)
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
