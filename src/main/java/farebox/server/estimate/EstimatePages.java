package farebox.server.estimate;

import farebox.engine.forecast.FitReport;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.forecast.EstimateRequest;
import farebox.server.account.Roles;
import farebox.server.intake.Intake;
import farebox.server.intake.Intakes;
import farebox.server.intake.UploadForm;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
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
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Uploads a booking history, shows how the estimate fits it, and saves the forecast. */
@Path("/estimates")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class EstimatePages {
  private final Intakes intakes;
  private final Estimates estimates;
  private final Scenarios scenarios;

  EstimatePages(Intakes intakes, Estimates estimates, Scenarios scenarios) {
    this.intakes = intakes;
    this.estimates = estimates;
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "estimate")
  static class Templates {
    static native TemplateInstance form(
        Revision base, EstimateRequest typed, List<Intake> recent, List<Fault> faults);

    static native TemplateInstance estimate(Intake intake, Revision base, @Nullable FitView view);
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance form(@RestQuery long scenario, @RestQuery @Nullable Integer revision) {
    return Templates.form(
        scenarios.revision(scenario, revision),
        new EstimateRequest("", "", ""),
        intakes.recent(Intake.Kind.HISTORY, scenario),
        List.of());
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultipartFormDataInput parts) {
    Revision base = scenarios.revision(scenario, revision);
    var form = new UploadForm(parts);
    try {
      return Pages.goTo(estimates.submit(base, form).path());
    } catch (InvalidInputException e) {
      return Pages.refuse(
          Templates.form(
              base,
              Estimates.request(form),
              intakes.recent(Intake.Kind.HISTORY, scenario),
              e.faults()));
    }
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id, UriInfo address) {
    Intake intake = intakes.find(Intake.Kind.HISTORY, id);
    Estimates.Order order = intakes.request(id, Estimates.Order.class);
    return Templates.estimate(
        intake,
        scenarios.revision(order.scenario(), order.revision()),
        intakes
            .report(id, FitReport.class)
            .map(report -> new FitView(report, new Query(address).page("page")))
            .orElse(null));
  }

  @POST
  @Path("{id:\\d+}/save")
  @RolesAllowed(Roles.ANALYST)
  public Response save(long id) {
    return Pages.goTo("/scenarios/" + intakes.save(intakes.find(Intake.Kind.HISTORY, id).id()));
  }
}
