package farebox.server.run.page;

import farebox.format.run.NameAndNotes;
import farebox.server.account.Roles;
import farebox.server.job.JobStatus;
import farebox.server.run.Run;
import farebox.server.run.RunDisplay;
import farebox.server.run.RunInput;
import farebox.server.run.Runs;
import farebox.server.run.view.Baseline;
import farebox.server.run.view.ResultView;
import farebox.server.run.view.RunTab;
import farebox.server.web.FormDocument;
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
import java.util.Locale;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The Run page: its progress while it is under way, and then its result. */
@Path("/runs/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class RunPages {
  private final Runs runs;

  RunPages(Runs runs) {
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance unfinished(Run run, List<RunInput> inputs);

    static native TemplateInstance result(Run run, List<RunInput> inputs, ResultView view);
  }

  @GET
  public TemplateInstance show(long id, UriInfo address) {
    return page(id, RunTab.VERDICT, address);
  }

  @GET
  @Path("{tab:" + RunTab.PATTERN + "}")
  public TemplateInstance tab(long id, String tab, UriInfo address) {
    return page(id, RunTab.valueOf(tab.toUpperCase(Locale.ROOT)), address);
  }

  private TemplateInstance page(long id, RunTab tab, UriInfo address) {
    Run run = runs.find(id);
    if (run.status() != JobStatus.DONE) {
      return Templates.unfinished(run, RunInput.of(run));
    }
    return Templates.result(run, RunInput.of(run), runs.view(run, tab, new Query(address)));
  }

  /** What the page polls: itself while the run is under way, and then an order to reload. */
  @GET
  @Path("progress")
  public Response progress(long id) {
    Run run = runs.find(id);
    return run.status().isUnderWay()
        ? Response.ok(Templates.unfinished(run, List.of())).build()
        : Pages.reload();
  }

  @POST
  @Path("cancel")
  @RolesAllowed(Roles.ANALYST)
  public Response cancel(long id) {
    runs.cancel(id);
    return Pages.goTo(RunDisplay.path(runs.find(id)));
  }

  @POST
  @Path("baseline")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response setBaseline(long id, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    Baseline baseline = runs.find(id).baseline().changedBy(form);
    form.throwFaults();
    runs.setBaseline(id, baseline);
    return Pages.goTo("/runs/" + id);
  }

  @POST
  @Path("caption")
  @RolesAllowed(Roles.ANALYST)
  public Response describe(
      long id, @RestForm @Nullable String name, @RestForm @Nullable String notes) {
    runs.describe(id, NameAndNotes.typed(name, notes));
    return Pages.goTo("/runs/" + id);
  }

  @POST
  @Path("delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    runs.delete(id);
    return Pages.goTo("/runs");
  }
}
