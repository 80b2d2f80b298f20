package farebox.server.scenario;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The Scenarios and Scenario pages, and uploads to them. */
@Path("/scenarios")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class ScenarioPages {
  private static final int SCENARIOS_A_PAGE = 40;

  private final Scenarios scenarios;
  private final ScenarioDeletion deletion;
  private final Drafts drafts;

  ScenarioPages(Scenarios scenarios, ScenarioDeletion deletion, Drafts drafts) {
    this.scenarios = scenarios;
    this.deletion = deletion;
    this.drafts = drafts;
  }

  @CheckedTemplate(basePath = "scenario")
  static class Templates {
    static native TemplateInstance list(
        NetworkGroups groups, List<Example> examples, List<Fault> faults);

    static native TemplateInstance scenario(ScenarioView view, List<Fault> faults);
  }

  @GET
  public TemplateInstance list(@RestQuery boolean archived, UriInfo address) {
    return listPage(archived, new Query(address).page("page"), List.of());
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  public Response upload(@RestForm("file") List<FileUpload> files) {
    try {
      return showLatest(scenarios.create(ScenarioUpload.read(files)));
    } catch (InvalidInputException e) {
      return Pages.refuse(listPage(false, 1, e.faults()));
    }
  }

  @POST
  @Path("examples/{id}")
  @RolesAllowed(Roles.ANALYST)
  public Response openExample(String id) {
    return showLatest(scenarios.open(Example.withId(id)));
  }

  @GET
  @Path("{id}")
  public TemplateInstance show(long id, @RestQuery @Nullable Integer revision, UriInfo address) {
    return scenarioPage(scenarios.revision(id, revision), address, List.of());
  }

  @GET
  @Path("{id}/" + DownloadFormat.FILE)
  public Response download(long id, String extension, @RestQuery @Nullable Integer revision) {
    return DownloadFormat.download(scenarios, scenarios.revision(id, revision), extension);
  }

  @POST
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  public Response uploadRevision(
      long id,
      @RestForm int editedFrom,
      @RestForm("file") List<FileUpload> files,
      UriInfo address) {
    try {
      return showLatest(
          scenarios.revise(id, latest -> latest == editedFrom, ScenarioUpload.read(files)));
    } catch (InvalidInputException e) {
      return Pages.refuse(scenarioPage(scenarios.revision(id, null), address, e.faults()));
    }
  }

  @POST
  @Path("{id}/delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    deletion.delete(id);
    return Pages.goTo("/scenarios");
  }

  public static Response showLatest(Revision revision) {
    return Pages.goTo("/scenarios/" + revision.scenario().id());
  }

  private TemplateInstance listPage(boolean archive, int page, List<Fault> faults) {
    var listed = Slice.of(scenarios.byNetwork(archive), page, SCENARIOS_A_PAGE);
    var groups = new NetworkGroups(listed, archive, scenarios.byNetwork(true).count());
    return Templates.list(groups, Example.ALL, faults);
  }

  private TemplateInstance scenarioPage(Revision revision, UriInfo address, List<Fault> faults) {
    return Templates.scenario(
        ScenarioView.of(revision, scenarios, drafts, new Query(address)), faults);
  }
}
