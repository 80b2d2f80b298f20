package farebox.server.scenario.history;

import farebox.engine.model.Forecast;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.validation.Limits;
import farebox.format.scenario.ScenarioFile;
import farebox.server.scenario.Revision;
import farebox.server.scenario.RevisionGrids;
import farebox.server.scenario.Scenarios;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Makes revisions and scenarios out of stored ones. Nothing here changes what was saved before. */
@ApplicationScoped
public class History {
  private static final String COPY = " (copy)";

  private final Scenarios scenarios;
  private final RevisionGrids grids;

  History(Scenarios scenarios, RevisionGrids grids) {
    this.grids = grids;
    this.scenarios = scenarios;
  }

  /** What differs between two revisions; by default, the latest and the one before it. */
  RevisionDifferencesView differences(
      long id, @Nullable Integer from, @Nullable Integer to, int page) {
    Revision later = scenarios.revision(id, to);
    Revision earlier = scenarios.revision(id, from == null ? later.previousNumber() : from);
    return new RevisionDifferencesView(earlier, later, grids.differences(earlier, later), page);
  }

  /** A new scenario on a revision's network, with this many times its customers. */
  Revision scale(Revision origin, String name, double factor) {
    Scenario content = scenarios.content(origin).source();
    List<Segment> segments =
        content.forecast().segments().stream().map(one -> one.scaled(factor)).toList();
    Forecast forecast = content.forecast().withSegments(segments);
    return scenarios.create(
        Scenarios.checked(
            new Scenario(name, null, content.currency(), content.network(), forecast)));
  }

  /** Saves an earlier revision again, as the next one. */
  Revision restore(long id, int number, IntPredicate editedFrom) {
    Scenario earlier = scenarios.content(scenarios.revision(id, number)).source();
    return scenarios.revise(id, editedFrom, Scenarios.checked(earlier));
  }

  Revision rename(long id, String name) {
    Revision latest = scenarios.revision(id, null);
    return name.equals(latest.name())
        ? latest
        : scenarios.revise(id, number -> number == latest.number(), named(latest, name));
  }

  /** A new scenario with a revision's content; named after it if the name is blank. */
  Revision duplicate(Revision origin, String name) {
    return scenarios.create(named(origin, name.isBlank() ? nameOfCopy(origin.name()) : name));
  }

  private static String nameOfCopy(String name) {
    return name.length() + COPY.length() > Limits.NAME_LENGTH ? name : name + COPY;
  }

  private ScenarioFile named(Revision revision, String name) {
    Scenario content = scenarios.content(revision).source();
    return Scenarios.checked(
        new Scenario(
            name,
            content.description(),
            content.currency(),
            content.network(),
            content.forecast()));
  }
}
