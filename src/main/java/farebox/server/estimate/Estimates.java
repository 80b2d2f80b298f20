package farebox.server.estimate;

import farebox.engine.forecast.HistoryEstimator;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.forecast.EstimateRequest;
import farebox.format.forecast.HistoryFile;
import farebox.format.forecast.SeasonRequest;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Csv;
import farebox.format.table.TableFiles;
import farebox.server.estimate.upload.CheckedExport;
import farebox.server.job.BackgroundThreads;
import farebox.server.job.Job;
import farebox.server.job.JobKind;
import farebox.server.job.JobWork;
import farebox.server.job.Jobs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioDeletion;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts estimates from a sales export or a booking history, works them out, and saves them. */
@ApplicationScoped
public class Estimates implements JobWork {
  public static final JobKind KIND =
      new JobKind("HISTORY", "estimate", "/estimates", Duration.ZERO);

  /** What is stored of an estimate before it runs. At most one of the last two is there. */
  record Order(
      long scenario,
      int revision,
      EstimateRequest request,
      @Nullable HistoryOrder history,
      @Nullable SeasonOrder season) {}

  /** The analyst's elasticity for a booking history, and the warnings met in its files. */
  record HistoryOrder(String elasticity, List<Fault> warnings) {}

  private final Jobs jobs;
  private final Scenarios scenarios;
  private final BackgroundThreads background;
  private final Clock clock;

  Estimates(Jobs jobs, Scenarios scenarios, BackgroundThreads background, Clock clock) {
    this.jobs = jobs;
    this.scenarios = scenarios;
    this.background = background;
    this.clock = clock;
  }

  /** Throws {@link InvalidInputException} with any fault in the settings or the files. */
  Job submit(Revision base, EstimateForm form) {
    EstimateRequest request = form.request();
    long id = base.scenario().id();
    Network network = scenarios.content(base).source().network();
    if (!form.isHistory()) {
      SeasonRequest model = form.model();
      EstimateForm.Dates dates = form.dates(clock);
      var export = background.call(() -> CheckedExport.read(form.exports(), network, dates.zone()));
      var season =
          new SeasonOrder(
              export.kinds(),
              dates.zone().getId(),
              dates.asOf(),
              dates.days(),
              model,
              export.reading());
      return jobs.submit(
          KIND, export.files(), id, new Order(id, base.number(), request, null, season));
    }
    List<Map.Entry<String, byte[]>> files = form.historyFiles();
    HistoryFile history = history(files, network);
    var order = new HistoryOrder(form.model().elasticity(), history.warnings());
    // The first file is replaced by what was read from both, and a second keeps only its name.
    List<Map.Entry<String, byte[]>> stored = new ArrayList<>();
    byte[] needed = Csv.zip(HistoryFile.tables(history.history(), network));
    files.forEach(
        file -> stored.add(Map.entry(file.getKey(), stored.isEmpty() ? needed : new byte[0])));
    return jobs.submit(KIND, stored, id, new Order(id, base.number(), request, order, null));
  }

  /**
   * Saves the estimated scenario, unless that is done already, and returns its id.
   *
   * @param date the travel date as it was typed; without one, the typical departure is saved
   */
  @Transactional
  long save(long id, @Nullable String date) {
    Job job = jobs.locked(id);
    String typed = Objects.requireNonNullElse(date, "").strip();
    if (job.request(Order.class).season() != null) {
      return saveSeason(job, typed);
    }
    if (!typed.isEmpty()) {
      throw new InvalidInputException(
          "date",
          "This estimate is from a booking history, which has no travel dates.",
          "Leave the date out, or estimate from a sales export.");
    }
    byte[] unsaved = job.output();
    if (unsaved != null) {
      job.savedAs(scenarios.create(ScenarioJson.readWithWarnings(unsaved)).scenario().id());
    }
    Long saved = job.savedId();
    if (saved == null) {
      throw noResults("It is " + job.status().word() + ", so there is nothing to save.");
    }
    return saved;
  }

  private long saveSeason(Job job, String typedDate) {
    SeasonEstimate estimate = seasonOf(job);
    LocalDate date = typedDate.isEmpty() ? null : estimate.readDate(typedDate);
    for (SeasonEstimate.Saved earlier : estimate.saved()) {
      if (Objects.equals(earlier.date(), date)) {
        return earlier.scenario();
      }
    }
    Scenario scenario = SeasonArchive.of(job).scenario(estimate.name(), date);
    long saved = scenarios.create(Scenarios.checked(scenario)).scenario().id();
    job.keep(estimate.with(new SeasonEstimate.Saved(date, saved)), job.output());
    return saved;
  }

  /** Without the scenarios that have been deleted since, so that their dates can be saved again. */
  SeasonEstimate seasonOf(Job job) {
    SeasonEstimate estimate = SeasonEstimate.of(job);
    return estimate.withSaved(
        estimate.saved().stream().filter(each -> scenarios.exists(each.scenario())).toList());
  }

  /**
   * An estimate needs its network. One from a booking history has nothing left once it is saved.
   */
  void forget(@Observes ScenarioDeletion.Deleted deleted) {
    Job.delete("kind = ?1 and (subjectId = ?2 or savedId = ?2)", KIND.name(), deleted.scenario());
  }

  static ProblemException noResults(String detail) {
    return HttpProblem.of(409, "no-results", detail).exception();
  }

  @Override
  public JobKind kind() {
    return KIND;
  }

  @Override
  public Consumer<Job> work(long id, Workers workers, Progress progress) {
    Order order = jobs.request(id, Order.class);
    Scenario base =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    scenarios
                        .content(scenarios.revision(order.scenario(), order.revision()))
                        .source());
    SeasonOrder season = order.season();
    return season == null
        ? fitHistory(jobs.files(id), order, base, progress)
        : season.fit(jobs.files(id), base, order.request().name().strip(), progress);
  }

  private static Consumer<Job> fitHistory(
      List<Map.Entry<String, byte[]>> files, Order order, Scenario base, Progress progress) {
    HistoryFile file =
        history(files.stream().filter(each -> each.getValue().length > 0).toList(), base.network());
    HistoryOrder history =
        Objects.requireNonNullElse(order.history(), new HistoryOrder("", file.warnings()));
    var settings =
        order
            .request()
            .settings()
            .withElasticities(SeasonRequest.elasticities(history.elasticity()));
    HistoryEstimator.Result result =
        new HistoryEstimator(base, file.history(), settings).estimate(progress.part(0.2, 1));
    byte[] scenario = ScenarioJson.write(Scenarios.checked(result.scenario()).scenario());
    return job -> job.keep(result.report().after(history.warnings()), scenario);
  }

  static HistoryFile history(List<Map.Entry<String, byte[]>> files, Network network) {
    return HistoryFile.read(
        files.stream().map(file -> TableFiles.read(file.getKey(), file.getValue())).toList(),
        network);
  }
}
