package farebox.server.scenario.edit;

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

/** Opens drafts for the editor, stores them, and saves them as revisions. */
@ApplicationScoped
class DraftEditor {
  private final Scenarios scenarios;
  private final RevisionGrids grids;
  private final Drafts drafts;

  DraftEditor(Scenarios scenarios, RevisionGrids grids, Drafts drafts) {
    this.scenarios = scenarios;
    this.grids = grids;
    this.drafts = drafts;
  }

  /** A draft as it stands. One that changes nothing yet starts from the latest revision. */
  OpenDraft open(long scenario, UUID id) {
    Optional<Draft> draft = drafts.find(scenario, id);
    Integer number = draft.filter(found -> found.changes() > 0).map(Draft::revision).orElse(null);
    Revision base = scenarios.revision(scenario, number);
    return open(id, draft.map(Draft::version).orElse(0), base, editsOn(base, draft));
  }

  /** Keeps what a page holds while the user types, unless the draft has moved on meanwhile. */
  void keepTyping(long scenario, UUID id, EditorForm form) {
    keep(typed(id, form.version(), scenario, drafts.find(scenario, id), form));
  }

  /**
   * The draft's next version, with what a page holds typed in. If another window has changed the
   * draft since, this page goes on in a copy, so that neither overwrites the other.
   */
  OpenDraft advance(long scenario, UUID id, EditorForm form) {
    Optional<Draft> draft = drafts.find(scenario, id);
    int version = draft.map(Draft::version).orElse(0);
    boolean overtaken =
        draft
            .filter(found -> found.changes() > 0)
            .filter(found -> version != form.version() || found.revision() != form.revision())
            .isPresent();
    return typed(overtaken ? UUID.randomUUID() : id, version + 1, scenario, draft, form);
  }

  private OpenDraft typed(
      UUID id, int version, long scenario, Optional<Draft> draft, EditorForm form) {
    Revision base = scenarios.revision(scenario, form.revision());
    OpenDraft open = open(id, version, base, editsOn(base, draft));
    form.typeInto(open.edited());
    return open;
  }

  private static Edits editsOn(Revision base, Optional<Draft> draft) {
    return draft
        .filter(found -> found.revision() == base.number())
        .map(Draft::edits)
        .orElseGet(Edits::none);
  }

  private OpenDraft open(UUID id, int version, Revision base, Edits edits) {

    return new OpenDraft(
        id, version, base, scenarios.content(base), new EditedScenario(grids.of(base), edits));
  }

  /** The same edits, made to a later revision. */
  OpenDraft moveTo(OpenDraft open, int revision) {
    Revision later = scenarios.revision(open.base().scenario().id(), revision);
    Edits moved = open.edited().movedTo(grids.of(later)).edits();
    return open(open.draft(), open.version(), later, moved);
  }

  void keep(OpenDraft open) {
    drafts.store(open.draft(), open.version(), open.base(), open.edited().edits());
  }

  void close(OpenDraft open) {
    drafts.close(open.draft(), open.version(), open.base());
  }

  /** Saves the next revision, if it differs; empty if someone else saved one first. */
  Optional<Revision> revise(OpenDraft open, ScenarioFile file) {
    Revision base = open.base();
    return file.scenario().equals(open.saved().source())
        ? Optional.of(base)
        : scenarios.reviseUnlessOvertaken(
            base.scenario().id(), latest -> latest == base.number(), file);
  }

  Revision saveApart(ScenarioFile file) {
    return scenarios.create(file);
  }

  ConflictView conflictOf(OpenDraft open) {
    Revision latest = scenarios.revision(open.base().scenario().id(), null);
    return ConflictView.of(open, latest, grids.differences(open.base(), latest));
  }
}
