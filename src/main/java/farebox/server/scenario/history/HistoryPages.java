package farebox.server.scenario.history;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page of differences, and the buttons that restore, copy, rename and archive a scenario. */
@Path("/scenarios")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class HistoryPages {
  private final Scenarios scenarios;

  private final History history;

  HistoryPages(Scenarios scenarios, History history) {
    this.scenarios = scenarios;

    this.history = history;
  }

  @CheckedTemplate(basePath = "scenario")
  static class Templates {
    static native TemplateInstance differences(RevisionDifferencesView view);

    static native TemplateInstance rename(Revision revision, String name, List<Fault> faults);

    static native TemplateInstance forecast(
        Revision origin, String name, String demand, List<Fault> faults);
  }

  @GET
  @Path("{id}/differences")
  public TemplateInstance differences(
      long id,
      @RestQuery @Nullable Integer from,
      @RestQuery @Nullable Integer to,
      UriInfo address) {
    return Templates.differences(
        history.differences(id, from, to, new Query(address).page("page")));
  }

  @POST
  @Path("{id}/restore")
  @RolesAllowed(Roles.ANALYST)
  public Response restore(long id, @RestForm int revision, @RestForm int editedFrom) {
    return ScenarioPages.showLatest(history.restore(id, revision, latest -> latest == editedFrom));
  }

  @POST
  @Path("{id}/duplicate")
  @RolesAllowed(Roles.ANALYST)
  public Response duplicate(long id, @RestForm @Nullable Integer revision) {
    return ScenarioPages.showLatest(history.duplicate(scenarios.revision(id, revision), ""));
  }

  @GET
  @Path("{id}/rename")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance renameForm(long id) {
    Revision latest = scenarios.revision(id, null);
    return Templates.rename(latest, latest.name(), List.of());
  }

  @POST
  @Path("{id}/rename")
  @RolesAllowed(Roles.ANALYST)
  public Response rename(long id, @RestForm @DefaultValue("") String name) {
    try {
      return ScenarioPages.showLatest(history.rename(id, name.strip()));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.rename(scenarios.revision(id, null), name, e.faults()));
    }
  }

  @POST
  @Path("{id}/archive")
  @RolesAllowed(Roles.ANALYST)
  public Response archive(long id, @RestForm boolean archived) {
    return ScenarioPages.showLatest(scenarios.setArchived(id, archived));
  }

  @GET
  @Path("{id}/new-forecast")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance forecastForm(long id) {
    return Templates.forecast(scenarios.revision(id, null), "", "100", List.of());
  }

  @POST
  @Path("{id}/new-forecast")
  @RolesAllowed(Roles.ANALYST)
  public Response newForecast(
      long id, @RestForm @DefaultValue("") String name, @RestForm @DefaultValue("") String demand) {
    Revision origin = scenarios.revision(id, null);
    try {
      double factor = FormDocument.readOne("Demand", demand, field -> field.share(0.01, 100));
      return ScenarioPages.showLatest(history.scale(origin, name.strip(), factor));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.forecast(origin, name, demand, e.faults()));
    }
  }
}
