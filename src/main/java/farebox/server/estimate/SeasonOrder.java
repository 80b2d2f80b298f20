package farebox.server.estimate;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.forecast.SeasonReport;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.format.forecast.SeasonRequest;
import farebox.format.sales.AsOf;
import farebox.format.sales.ExportKind;
import farebox.format.sales.SalesExport;
import farebox.server.estimate.upload.CheckedExport;
import farebox.server.estimate.upload.Reading;
import farebox.server.job.Job;
import farebox.server.scenario.Scenarios;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What is to be estimated from a sales export.
 *
 * @param kinds of each stored file
 * @param reading what was found in the files as they were uploaded
 */
record SeasonOrder(
    List<ExportKind> kinds,
    String timeZone,
    AsOf asOf,
    int days,
    SeasonRequest model,
    Reading reading) {

  /** Fits the model, and returns the step that stores what came of it. */
  Consumer<Job> fit(
      List<Map.Entry<String, byte[]>> files, Scenario base, String name, Progress progress) {
    SalesExport export =
        new CheckedExport(files, kinds, reading)
            .open(ZoneId.of(timeZone))
            .read(base.network(), asOf);
    progress.report(0.1);
    var season =
        SeasonModel.fit(
            export.history(), base, model.settings(export.history()), progress.part(0.1, 0.4));
    Scenario typical = Scenarios.checked(season.typicalScenario()).scenario();
    List<ForecastRow> forecast = season.forecast(days, progress.part(0.4, 0.5));
    SeasonReport report = season.report(true, progress.part(0.5, 1));
    LocalDate first = season.firstDate();
    LocalDate last = season.lastDate();
    byte[] archive = SeasonArchive.write(typical, season.levelTable(first, last), forecast);
    var estimate =
        new SeasonEstimate(
            name.isEmpty() ? base.name() : name,
            asOf.time(),
            timeZone,
            first,
            last,
            reading.with(export.rowNotes(), export.warnings()),
            report,
            List.of());
    return job -> job.keep(estimate, archive);
  }
}
