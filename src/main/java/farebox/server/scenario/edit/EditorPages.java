package farebox.server.scenario.edit;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.scenario.ScenarioFile;
import farebox.server.account.Roles;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.grid.GridFault;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.Cache;

/**
 * The table editor. Every button posts the page's cells into a stored draft before it does anything
 * else, so edits may span tables and pages, and a refused save loses none of them.
 */
@Path("/scenarios")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class EditorPages {
  private final DraftEditor editor;

  EditorPages(DraftEditor editor) {
    this.editor = editor;
  }

  @CheckedTemplate(basePath = "scenario/edit")
  static class Templates {
    static native TemplateInstance editor(EditorView view, BulkChange bulk, List<Fault> faults);

    static native TemplateInstance conflict(ConflictView view);
  }

  /** Gives a new draft its address, so that a reload finds what was typed. */
  @GET
  @Path("{id}/edit")
  public Response start(long id, UriInfo address) {
    String query = EditorPosition.of(new Query(address)).query();
    return Pages.goTo("/scenarios/" + id + "/drafts/" + UUID.randomUUID() + query);
  }

  @GET
  @Path("{id}/drafts/{draft}")
  @Cache(noStore = true)
  public TemplateInstance show(long id, UUID draft, UriInfo address) {
    var view =
        new EditorView(editor.open(id, draft), EditorPosition.of(new Query(address)), List.of());
    return Templates.editor(view, BulkChange.NONE, List.of());
  }

  @GET
  @Path("{id}/drafts/{draft}/conflict")
  @Cache(noStore = true)
  public Response conflict(long id, UUID draft) {
    OpenDraft open = editor.open(id, draft);
    return open.base().isLatest()
        ? Pages.goTo(open.path())
        : Response.ok(Templates.conflict(editor.conflictOf(open))).build();
  }

  @POST
  @Path("{id}/drafts/{draft}/typing")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public void keepTyping(long id, UUID draft, MultivaluedMap<String, String> fields) {
    editor.keepTyping(id, draft, new EditorForm(fields));
  }

  @POST
  @Path("{id}/drafts/{draft}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response press(long id, UUID draft, MultivaluedMap<String, String> fields) {
    var form = new EditorForm(fields);
    OpenDraft open = editor.advance(id, draft, form);
    return switch (form.verb()) {
      case "save" -> save(open, false);
      case "merge" -> save(editor.moveTo(open, form.objectNumber()), false);
      case "apart" -> save(open, true);
      case "discard" -> leave(open, open.base());
      default -> goOn(open, form);
    };
  }

  private Response goOn(OpenDraft open, EditorForm form) {
    try {
      EditorPosition next = open.press(form);
      editor.keep(open);
      return Pages.goTo(open.path() + next.query());
    } catch (InvalidInputException e) {
      editor.keep(open);
      var view = new EditorView(open, form.position(), form.ticked());
      return Pages.refuse(Templates.editor(view, form.bulkChange(), e.faults()));
    }
  }

  private Response save(OpenDraft open, boolean apart) {
    Optional<ScenarioFile> file = open.edited().check();
    editor.keep(open);
    if (file.isEmpty()) {
      GridFault first = open.edited().edits().faults().get(0);
      return Pages.goTo(open.path() + EditorPosition.at(first.table(), first.row()).query());
    }
    return (apart ? file.map(editor::saveApart) : editor.revise(open, file.get()))
        .map(saved -> leave(open, saved))
        .orElseGet(() -> Pages.goTo(open.path() + "/conflict"));
  }

  private Response leave(OpenDraft open, Revision toShow) {
    editor.close(open);
    return ScenarioPages.showLatest(toShow);
  }
}
