package farebox.server.scenario.edit;

import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioFile;
import farebox.server.scenario.Draft;
import farebox.server.scenario.Drafts;
import farebox.server.scenario.Revision;
import farebox.server.scenario.RevisionGrids;
import farebox.server.scenario.Scenarios;
import farebox.server.scenario.grid.EditedScenario;
import farebox.server.scenario.grid.Edits;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** Opens drafts for the editor, keeps them, and saves them as revisions. */
@ApplicationScoped
class Workbenches {
  private final Scenarios scenarios;
  private final RevisionGrids grids;
  private final Drafts drafts;

  Workbenches(Scenarios scenarios, RevisionGrids grids, Drafts drafts) {
    this.scenarios = scenarios;
    this.grids = grids;
    this.drafts = drafts;
  }

  /** A draft as it stands. One that changes nothing yet starts from the latest revision. */
  Workbench open(long scenario, UUID id) {
    Optional<Draft> draft = drafts.find(scenario, id);
    Integer number = draft.filter(found -> found.changes() > 0).map(Draft::revision).orElse(null);
    Revision base = scenarios.revision(scenario, number);
    return bench(id, draft.map(Draft::version).orElse(0), base, editsOn(base, draft));
  }

  /** Keeps what a page holds while the user types, unless the draft has moved on meanwhile. */
  void keepTyping(long scenario, UUID id, EditorForm form) {
    keep(typed(id, form.version(), scenario, drafts.find(scenario, id), form));
  }

  /**
   * The draft's next version, with what a page holds typed in. If another window has changed the
   * draft since, this page goes on in a copy, so that neither overwrites the other.
   */
  Workbench advance(long scenario, UUID id, EditorForm form) {
    Optional<Draft> draft = drafts.find(scenario, id);
    int version = draft.map(Draft::version).orElse(0);
    boolean overtaken =
        draft
            .filter(found -> found.changes() > 0)
            .filter(found -> version != form.version() || found.revision() != form.revision())
            .isPresent();
    return typed(overtaken ? UUID.randomUUID() : id, version + 1, scenario, draft, form);
  }

  private Workbench typed(
      UUID id, int version, long scenario, Optional<Draft> draft, EditorForm form) {
    Revision base = scenarios.revision(scenario, form.revision());
    Workbench bench = bench(id, version, base, editsOn(base, draft));
    form.typeInto(bench.edited());
    return bench;
  }

  private static Edits editsOn(Revision base, Optional<Draft> draft) {
    return draft
        .filter(found -> found.revision() == base.number())
        .map(Draft::edits)
        .orElseGet(Edits::none);
  }

  private Workbench bench(UUID id, int version, Revision base, Edits edits) {
    Scenario saved = scenarios.content(base).source();
    return new Workbench(id, version, base, saved, new EditedScenario(grids.of(base), edits));
  }

  /** The same edits, made to a later revision. */
  Workbench moveTo(Workbench bench, int revision) {
    Revision later = scenarios.revision(bench.base().scenario().id(), revision);
    Edits moved = bench.edited().movedTo(grids.of(later)).edits();
    return bench(bench.draft(), bench.version(), later, moved);
  }

  void keep(Workbench bench) {
    drafts.store(bench.draft(), bench.version(), bench.base(), bench.edited().edits());
  }

  void close(Workbench bench) {
    drafts.close(bench.draft(), bench.version(), bench.base());
  }

  /** Saves the next revision, if it differs; empty if someone else saved one first. */
  Optional<Revision> revise(Workbench bench, ScenarioFile file) {
    Revision base = bench.base();
    return file.scenario().equals(bench.saved())
        ? Optional.of(base)
        : scenarios.reviseUnlessOvertaken(
            base.scenario().id(), latest -> latest == base.number(), file);
  }

  Revision saveApart(ScenarioFile file) {
    return scenarios.create(file);
  }

  ConflictView conflictOf(Workbench bench) {
    Revision latest = scenarios.revision(bench.base().scenario().id(), null);
    return new ConflictView(bench, latest, grids.differences(bench.base(), latest));
  }
}
