package farebox.server.scenario;

import farebox.engine.index.IndexedScenario;
import farebox.server.web.Query;
import farebox.server.web.Slice;

/** The Scenario page: one view for each of its sections. */
public record ScenarioView(
    Revision revision,
    Slice<Line> lines,
    DemandView demand,
    TablesView tables,
    Slice<Revision> history) {
  private static final int LINES = 4;
  private static final int REVISIONS = 10;

  static ScenarioView of(Revision revision, Scenarios scenarios, Query query) {
    IndexedScenario content = scenarios.content(revision);
    return new ScenarioView(
        revision,
        Slice.of(Line.of(content.source().network()), query.page("lines"), LINES),
        new DemandView(content, query),
        new TablesView(content.source(), query),
        Slice.of(scenarios.history(revision.scenario().id()), query.page("history"), REVISIONS));
  }
}
