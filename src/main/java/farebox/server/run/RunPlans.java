package farebox.server.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.estimation.BookingHistory;
import farebox.engine.estimation.HistoryRecorder;
import farebox.engine.index.IndexedScenario;
import farebox.engine.model.InvalidInputException;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.study.Comparison;
import farebox.engine.study.Entrant;
import farebox.engine.study.Offers;
import farebox.engine.study.PolicyChoice;
import farebox.engine.study.PolicyResult;
import farebox.engine.study.RunRequest;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.estimation.HistoryFile;
import farebox.format.table.Table;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Query;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The plans of finished runs: as they were reported, and solved again to be asked for offers. */
@ApplicationScoped
class RunPlans {
  private static final int KEPT_IN_MEMORY = 4;

  private record Key(long run, int position) {}

  /** Only a plan's report is stored. A solve always gives the same plan, so one is as good. */
  private final Cache<Key, Plan> plans =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();

  private final Runs runs;
  private final Scenarios scenarios;

  RunPlans(Runs runs, Scenarios scenarios) {
    this.runs = runs;
    this.scenarios = scenarios;
  }

  /** The place in a run of the policy with this label, or else of the one that earned most. */
  int position(Run run, @Nullable String label) {
    Comparison comparison = runs.result(run);
    List<String> labels = comparison.results().stream().map(PolicyResult::label).toList();
    String wanted = Objects.requireNonNullElse(label, comparison.best());
    if (!labels.contains(wanted)) {
      throw new InvalidInputException(
          "policy",
          "This run has no policy " + Wording.quoted(wanted) + ".",
          "Choose from: " + String.join(", ", labels) + ".");
    }
    return labels.indexOf(wanted);
  }

  /** The first departures that a policy sold in a run, as the tables of a booking history. */
  List<Table> history(Run run, int position, int departures) {
    IndexedScenario scenario = scenarios.content(run.revision());
    RunRequest request = run.request();
    BookingHistory history =
        HistoryRecorder.simulate(
            scenario,
            Entrant.solve(scenario, request.policies().get(position), Workers.SERIAL, Progress.NONE)
                .plan(),
            request.conditions(),
            request.seed(),
            departures,
            Workers.SERIAL,
            Progress.NONE);
    return HistoryFile.tables(history, scenario.source().network());
  }

  PlanReport report(Run run, int position) {
    return runs.result(run).results().get(position).plan();
  }

  /**
   * What a policy has on sale at the moment that an address names.
   *
   * @throws InvalidInputException if the time or the seats cannot be used
   */
  Offers offers(Run run, int position, Query query) {
    IndexedScenario scenario = scenarios.content(run.revision());
    SalesMoment moment = SalesMoment.read(scenario, query);
    PolicyChoice choice = run.request().policies().get(position);
    Plan plan =
        plans.get(
            new Key(run.id(), position),
            key -> Entrant.solve(scenario, choice, Workers.SERIAL, Progress.NONE).plan());
    return Offers.at(scenario, plan, moment.daysBefore(), moment.seatsLeft());
  }
}
