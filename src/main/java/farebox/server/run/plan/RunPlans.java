package farebox.server.run.plan;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.explain.ReportedPrices;
import farebox.engine.explain.SplitTicket;
import farebox.engine.forecast.BookingHistory;
import farebox.engine.forecast.HistoryRecorder;
import farebox.engine.model.InvalidInputException;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.run.OfferSnapshot;
import farebox.engine.run.PolicyFigures;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.Replay;
import farebox.engine.run.RunRequest;
import farebox.engine.run.RunResult;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.forecast.HistoryFile;
import farebox.format.table.Table;
import farebox.server.run.OpenRun;
import farebox.server.run.OpenRuns;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.FormDocument;
import farebox.server.web.Query;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The plans of finished runs: as they were reported, and solved again to be asked for offers. */
@ApplicationScoped
class RunPlans {

  private final Runs runs;
  private final OpenRuns openRuns;

  RunPlans(Runs runs, OpenRuns openRuns) {
    this.runs = runs;
    this.openRuns = openRuns;
  }

  /** The place in a run of the policy with this label, or else of the one that earned most. */
  int position(Run run, @Nullable String label) {
    RunResult runResult = runs.result(run);
    List<String> labels = runResult.results().stream().map(PolicyResult::label).toList();
    String wanted = Objects.requireNonNullElse(label, runResult.best());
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
    CompiledScenario scenario = runs.scenario(run);
    RunRequest request = run.request();
    BookingHistory history =
        HistoryRecorder.simulate(
            scenario,
            openRuns.of(run).solved(position).plan(),
            request.conditions(),
            request.seed(),
            departures,
            Workers.SERIAL,
            Progress.NONE);
    return HistoryFile.tables(history, scenario.source().network());
  }

  /**
   * Plays one replication again under two policies, given by their places in the request.
   *
   * @param against negative for the one that earns most among the others
   * @param replication as typed; blank for the one in which the two differ most
   * @throws InvalidInputException unless they are two policies and a replication of the run
   */
  Replay replay(Run run, int policy, int against, @Nullable String replication) {
    List<PolicyResult.Summary> results = runs.summary(run).results();
    int other =
        PolicyFigures.ranked(results).stream()
            .map(results::indexOf)
            .filter(position -> position != policy && (against < 0 || position == against))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "against",
                        "A replay needs two different policies of the run.",
                        "Choose another."));
    int widest = results.get(policy).differenceTo(results.get(other)).widestReplication();
    int last = run.request().replications() - 1;
    int number =
        FormDocument.readOne(
            "replication",
            replication,
            field -> field.isBlank() ? widest : (int) field.whole(0, last));
    OpenRun open = openRuns.of(run);
    return Replay.of(
        open.scenario(), run.request(), number, open.solved(policy), open.solved(other));
  }

  ReportedPrices prices(Run run, @Nullable String label) {
    return new ReportedPrices(runs.scenario(run), report(run, label));
  }

  List<SplitTicket> splitTickets(Run run, @Nullable String label) {
    return SplitTicket.allIn(runs.scenario(run).supply(), prices(run, label));
  }

  PlanReport report(Run run, @Nullable String label) {
    return runs.result(run).results().get(position(run, label)).plan();
  }

  /**
   * What a policy has on sale at the moment that an address names.
   *
   * @throws InvalidInputException if the time or the seats cannot be used
   */
  OfferSnapshot offers(Run run, int position, Query query) {
    CompiledScenario scenario = runs.scenario(run);
    OfferQuery moment = OfferQuery.read(scenario, query);
    Plan plan = openRuns.of(run).solved(position).plan();
    return OfferSnapshot.at(scenario, plan, moment.daysBefore(), moment.seatsLeft());
  }
}
