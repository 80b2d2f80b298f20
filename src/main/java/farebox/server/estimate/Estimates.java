package farebox.server.estimate;

import farebox.engine.forecast.HistoryEstimator;
import farebox.engine.model.Scenario;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.forecast.EstimateRequest;
import farebox.format.forecast.HistoryFile;
import farebox.format.table.TableFiles;
import farebox.format.table.Tables;
import farebox.server.intake.Intake;
import farebox.server.intake.IntakeWork;
import farebox.server.intake.Intakes;
import farebox.server.intake.UploadForm;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Starts estimates from a booking history, and works them out. */
@ApplicationScoped
class Estimates implements IntakeWork {
  private static final int MAX_FILES = 2;

  /** What is stored of an estimate before it runs. */
  record Order(long scenario, int revision, EstimateRequest request) {}

  private final Intakes intakes;
  private final Scenarios scenarios;

  Estimates(Intakes intakes, Scenarios scenarios) {
    this.intakes = intakes;
    this.scenarios = scenarios;
  }

  static EstimateRequest request(UploadForm form) {
    return new EstimateRequest(
        form.text("name").orElse(""),
        form.text("marketShare").orElse(""),
        form.text("periods").orElse(""));
  }

  /** Faults in the settings are thrown here, and those in the history are found by the job. */
  Intake submit(Revision base, UploadForm form) {
    EstimateRequest request = request(form);
    request.settings();
    long scenario = base.scenario().id();
    return intakes.submit(
        kind(), form.mainFiles(MAX_FILES), scenario, new Order(scenario, base.number(), request));
  }

  @Override
  public Intake.Kind kind() {
    return Intake.Kind.HISTORY;
  }

  @Override
  public IntakeWork.Product work(long intake, Workers workers, Progress progress) {
    Order order = intakes.request(intake, Order.class);
    Scenario base =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    scenarios
                        .content(scenarios.revision(order.scenario(), order.revision()))
                        .source());
    List<Tables> tables =
        intakes.files(intake).stream()
            .map(file -> TableFiles.read(file.getKey(), file.getValue()))
            .toList();
    progress.report(0.15);
    HistoryFile history = HistoryFile.read(tables, base.network());
    HistoryEstimator.Result result =
        new HistoryEstimator(base, history.history(), order.request().settings())
            .estimate(progress.part(0.4, 1));
    return new IntakeWork.Product(
        result.report().after(history.warnings()), Scenarios.checked(result.scenario()), false);
  }
}
