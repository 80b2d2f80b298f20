package farebox.server.scenario;

import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.Fault;
import farebox.engine.model.Forecast;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.server.account.Roles;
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
  private static final Setting<Double> DEMAND =
      Setting.number("demand", "Demand", "Percent of the original's customers.", 100, 1, 10_000);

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
    return Templates.forecast(
        scenarios.revision(id, null), "", DEMAND.defaultValue().asText(), List.of());
  }

  @POST
  public Response create(
      long id, @RestForm @DefaultValue("") String name, @RestForm @DefaultValue("") String demand) {
    Revision origin = scenarios.revision(id, null);
    try {
      Scenario copy = copy(scenarios.content(origin).source(), name.strip(), percent(demand));
      return ScenarioPages.showLatest(scenarios.create(Scenarios.checked(copy)));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.forecast(origin, name, demand, e.faults()));
    }
  }

  private static double percent(String typed) {
    return DEMAND
        .read(new SettingValue.Text(typed))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    DEMAND.label(),
                    "It is no valid percentage.",
                    "Give " + DEMAND.expects() + "."));
  }

  private static Scenario copy(Scenario origin, String name, double percent) {
    Forecast forecast = origin.forecast();
    return new Scenario(
        name,
        null,
        origin.currency(),
        origin.network(),
        forecast.withSegments(
            forecast.segments().stream().map(segment -> segment.scaled(percent / 100)).toList()));
  }
}
