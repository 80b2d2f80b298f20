package farebox.server.scenario;

import farebox.engine.compiled.CompiledScenario;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.qute.TemplateExtension;
import java.util.List;

/** The Scenario page: one view for each of its sections. */
public record ScenarioView(
    Revision revision,
    Slice<StoppingPattern> lines,
    DemandView demand,
    TablesView tables,
    Slice<Revision> history,
    List<Draft> drafts) {
  private static final int LINES = 4;
  private static final int REVISIONS = 10;

  @TemplateExtension
  static String path(Revision revision) {
    return "/scenarios/" + revision.scenario().id() + "?revision=" + revision.number();
  }

  @TemplateExtension
  static String path(Draft draft) {
    return "/scenarios/" + draft.scenarioId() + "/drafts/" + draft.id();
  }

  static ScenarioView of(Revision revision, Scenarios scenarios, Drafts drafts, Query query) {
    CompiledScenario content = scenarios.content(revision);
    long id = revision.scenario().id();
    return new ScenarioView(
        revision,
        Slice.of(StoppingPattern.of(content.source().network()), query.page("lines"), LINES),
        new DemandView(content, query),
        new TablesView(content.source(), query),
        Slice.of(scenarios.history(id, Long.MAX_VALUE), query.page("history"), REVISIONS),
        drafts.unsaved(id));
  }
}
