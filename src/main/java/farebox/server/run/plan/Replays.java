package farebox.server.run.plan;

import farebox.engine.model.InvalidInputException;
import farebox.engine.run.Headline;
import farebox.engine.run.Replay;
import farebox.server.run.OpenRun;
import farebox.server.run.OpenRuns;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.run.view.Entry;
import farebox.server.web.FormDocument;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Plays one replication of a finished run again. */
@ApplicationScoped
class Replays {
  private final Runs runs;
  private final OpenRuns openRuns;

  Replays(Runs runs, OpenRuns openRuns) {
    this.runs = runs;
    this.openRuns = openRuns;
  }

  /**
   * The replay of two policies, given by their places in the request.
   *
   * @param against negative for the one that earns most among the others
   * @param replication as typed; empty for the one in which the two differ most
   * @throws InvalidInputException unless they are two policies and a replication of the run
   */
  Replay of(Run run, int policy, int against, String replication) {
    List<Headline> results = runs.headlines(run).results();
    Entry other =
        Entry.ranked(results).stream()
            .filter(one -> one.position() != policy && (against < 0 || one.position() == against))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "against",
                        "A replay needs two different policies of the run.",
                        "Choose another."));
    int widest =
        results.get(policy).differences().stream()
            .filter(difference -> difference.against().equals(other.result().label()))
            .findFirst()
            .orElseThrow()
            .widestReplication();
    int last = run.request().replications() - 1;
    int number =
        FormDocument.readOne(
            "replication",
            replication,
            field -> field.isBlank() ? widest : (int) field.whole(0, last));
    OpenRun open = openRuns.of(run);
    return Replay.of(
        open.scenario(), run.request(), number, open.solved(policy), open.solved(other.position()));
  }
}
