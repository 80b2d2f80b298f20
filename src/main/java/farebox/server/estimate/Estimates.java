package farebox.server.estimate;

import farebox.engine.forecast.HistoryEstimator;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.forecast.EstimateRequest;
import farebox.format.forecast.HistoryFile;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.TableFiles;
import farebox.format.table.Tables;
import farebox.server.job.Job;
import farebox.server.job.JobKind;
import farebox.server.job.JobWork;
import farebox.server.job.Jobs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import farebox.server.web.UploadForm;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Starts estimates from a booking history, and works them out. */
@ApplicationScoped
public class Estimates implements JobWork {
  public static final JobKind KIND =
      new JobKind("HISTORY", "estimate", "/estimates", Duration.ZERO);

  private static final int MAX_FILES = 2;

  /** What is stored of an estimate before it runs. */
  record Order(long scenario, int revision, EstimateRequest request) {}

  private final Jobs jobs;
  private final Scenarios scenarios;

  Estimates(Jobs jobs, Scenarios scenarios) {
    this.jobs = jobs;
    this.scenarios = scenarios;
  }

  static EstimateRequest request(UploadForm form) {
    return new EstimateRequest(
        form.text("name").orElse(""),
        form.text("marketShare").orElse(""),
        form.text("periods").orElse(""));
  }

  /** Faults in the settings are thrown here, and those in the history are found by the job. */
  Job submit(Revision base, UploadForm form) {
    EstimateRequest request = request(form);
    request.settings();
    long scenario = base.scenario().id();
    return jobs.submit(
        kind(), form.mainFiles(MAX_FILES), scenario, new Order(scenario, base.number(), request));
  }

  /** Saves the estimated scenario, unless that is done already, and returns its id. */
  @Transactional
  long save(long id) {
    Job job = jobs.locked(id);
    byte[] unsaved = job.output();
    if (unsaved != null) {
      job.savedAs(scenarios.create(ScenarioJson.readWithWarnings(unsaved)).scenario().id());
    }
    Long saved = job.savedId();
    if (saved == null) {
      throw HttpProblem.of(
              409, "no-results", "It is " + job.status().word() + ", so there is nothing to save.")
          .exception();
    }
    return saved;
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
    List<Tables> tables =
        jobs.files(id).stream()
            .map(file -> TableFiles.read(file.getKey(), file.getValue()))
            .toList();
    progress.report(0.15);
    HistoryFile history = HistoryFile.read(tables, base.network());
    HistoryEstimator.Result result =
        new HistoryEstimator(base, history.history(), order.request().settings())
            .estimate(progress.part(0.4, 1));
    byte[] scenario = ScenarioJson.write(Scenarios.checked(result.scenario()).scenario());
    return job -> job.keep(result.report().after(history.warnings()), scenario);
  }
}
