package farebox.server.scenario;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.scenario.ScenarioFile;
import farebox.format.scenario.ScenarioJson;
import farebox.server.web.Download;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The Scenarios and Scenario pages, and uploads to them. */
@Path("/scenarios")
@Produces(Pages.HTML)
public class ScenarioPages {
  private static final int SCENARIOS_A_PAGE = 40;

  private final Scenarios scenarios;

  ScenarioPages(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "scenario")
  static class Templates {
    static native TemplateInstance list(
        NetworkGroups groups, List<Example> examples, List<Fault> faults);

    static native TemplateInstance scenario(ScenarioView view, List<Fault> faults);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    return listPage(new Query(address).page("page"), List.of());
  }

  @POST
  public Response upload(@RestForm @Nullable FileUpload file) {
    try {
      return showLatest(scenarios.create(read(file)));
    } catch (InvalidInputException e) {
      return Pages.refuse(listPage(1, e.faults()));
    }
  }

  @POST
  @Path("examples/{id}")
  public Response openExample(String id) {
    return showLatest(scenarios.open(Example.withId(id)));
  }

  @GET
  @Path("{id}")
  public TemplateInstance show(long id, @RestQuery @Nullable Integer revision, UriInfo address) {
    return scenarioPage(scenarios.revision(id, revision), address, List.of());
  }

  @GET
  @Path("{id}/scenario.json")
  public Response download(long id, @RestQuery @Nullable Integer revision) {
    Revision found = scenarios.revision(id, revision);
    byte[] json = ScenarioJson.write(scenarios.content(found).source());
    return Download.of(
        "scenario-" + id + "-revision-" + found.number() + ".json",
        MediaType.APPLICATION_JSON,
        json);
  }

  @POST
  @Path("{id}")
  public Response uploadRevision(
      long id, @RestForm int editedFrom, @RestForm @Nullable FileUpload file, UriInfo address) {
    try {
      return showLatest(scenarios.revise(id, latest -> latest == editedFrom, read(file)));
    } catch (InvalidInputException e) {
      return Pages.refuse(scenarioPage(scenarios.revision(id, null), address, e.faults()));
    }
  }

  static Response showLatest(Revision revision) {
    return Pages.goTo("/scenarios/" + revision.scenario().id());
  }

  private TemplateInstance listPage(int page, List<Fault> faults) {
    var groups = new NetworkGroups(Slice.of(scenarios.byNetwork(), page, SCENARIOS_A_PAGE));
    return Templates.list(groups, Example.ALL, faults);
  }

  private TemplateInstance scenarioPage(Revision revision, UriInfo address, List<Fault> faults) {
    return Templates.scenario(ScenarioView.of(revision, scenarios, new Query(address)), faults);
  }

  private static ScenarioFile read(@Nullable FileUpload file) {
    if (file == null || file.fileName().isEmpty()) {
      throw FileBytes.fault("No file was chosen.", "Choose a scenario file.");
    }
    return ScenarioFiles.read(file.fileName(), FileBytes.read(file.uploadedFile()));
  }
}
