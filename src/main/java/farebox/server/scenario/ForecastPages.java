package farebox.server.scenario;

import farebox.engine.model.Fault;
import farebox.engine.model.Forecast;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.server.account.Roles;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;

/** Starts a new scenario on the network of an existing one, from a scaled copy of its forecast. */
@Path("/scenarios/{id}/new-forecast")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class ForecastPages {

  private final Scenarios scenarios;

  ForecastPages(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "scenario")
  static class Templates {
    static native TemplateInstance forecast(
        Revision origin, String name, String demand, List<Fault> faults);
  }

  @GET
  public TemplateInstance form(long id) {
    return Templates.forecast(scenarios.revision(id, null), "", "100", List.of());
  }

  @POST
  public Response create(
      long id, @RestForm @DefaultValue("") String name, @RestForm @DefaultValue("") String demand) {
    Revision origin = scenarios.revision(id, null);
    try {
      double factor = FormDocument.readOne("Demand", demand, field -> field.share(0.01, 100));
      Scenario copy = copy(scenarios.content(origin).source(), name.strip(), factor);
      return ScenarioPages.showLatest(scenarios.create(Scenarios.checked(copy)));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.forecast(origin, name, demand, e.faults()));
    }
  }

  private static Scenario copy(Scenario origin, String name, double factor) {
    Forecast forecast = origin.forecast();
    return new Scenario(
        name,
        null,
        origin.currency(),
        origin.network(),
        forecast.withSegments(
            forecast.segments().stream().map(segment -> segment.scaled(factor)).toList()));
  }
}
