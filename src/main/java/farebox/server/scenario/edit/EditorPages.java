package farebox.server.scenario.edit;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.scenario.ScenarioFile;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.grid.GridFault;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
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
@Produces(Pages.HTML)
public class EditorPages {
  private final Workbenches benches;

  EditorPages(Workbenches benches) {
    this.benches = benches;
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
    String query = Viewpoint.of(new Query(address)).query();
    return Pages.goTo("/scenarios/" + id + "/drafts/" + UUID.randomUUID() + query);
  }

  @GET
  @Path("{id}/drafts/{draft}")
  @Cache(noStore = true)
  public TemplateInstance show(long id, UUID draft, UriInfo address) {
    var view = new EditorView(benches.open(id, draft), Viewpoint.of(new Query(address)), List.of());
    return Templates.editor(view, BulkChange.NONE, List.of());
  }

  @GET
  @Path("{id}/drafts/{draft}/conflict")
  @Cache(noStore = true)
  public Response conflict(long id, UUID draft) {
    Workbench bench = benches.open(id, draft);
    return bench.base().isLatest()
        ? Pages.goTo(bench.path())
        : Response.ok(Templates.conflict(benches.conflictOf(bench))).build();
  }

  @POST
  @Path("{id}/drafts/{draft}/typing")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public void keepTyping(long id, UUID draft, MultivaluedMap<String, String> fields) {
    benches.keepTyping(id, draft, new EditorForm(fields));
  }

  @POST
  @Path("{id}/drafts/{draft}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response press(long id, UUID draft, MultivaluedMap<String, String> fields) {
    var form = new EditorForm(fields);
    Workbench bench = benches.advance(id, draft, form);
    return switch (form.verb()) {
      case "save" -> save(bench, false);
      case "merge" -> save(benches.moveTo(bench, form.objectNumber()), false);
      case "apart" -> save(bench, true);
      case "discard" -> leave(bench, bench.base());
      default -> goOn(bench, form);
    };
  }

  private Response goOn(Workbench bench, EditorForm form) {
    try {
      Viewpoint next = bench.press(form);
      benches.keep(bench);
      return Pages.goTo(bench.path() + next.query());
    } catch (InvalidInputException e) {
      benches.keep(bench);
      var view = new EditorView(bench, form.viewpoint(), form.ticked());
      return Pages.refuse(Templates.editor(view, form.bulkChange(), e.faults()));
    }
  }

  private Response save(Workbench bench, boolean apart) {
    Optional<ScenarioFile> file = bench.edited().check();
    benches.keep(bench);
    if (file.isEmpty()) {
      GridFault first = bench.edited().edits().faults().get(0);
      return Pages.goTo(bench.path() + Viewpoint.at(first.table(), first.row()).query());
    }
    return (apart ? file.map(benches::saveApart) : benches.revise(bench, file.get()))
        .map(saved -> leave(bench, saved))
        .orElseGet(() -> Pages.goTo(bench.path() + "/conflict"));
  }

  private Response leave(Workbench bench, Revision toShow) {
    benches.close(bench);
    return ScenarioPages.showLatest(toShow);
  }
}
