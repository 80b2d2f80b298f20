package farebox.server.intake;

import farebox.server.account.Roles;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;

/** The progress that the page of an import or an estimate polls, and its cancel button. */
@Path("/intakes/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class IntakePages {
  private final Intakes intakes;

  IntakePages(Intakes intakes) {
    this.intakes = intakes;
  }

  @CheckedTemplate(basePath = "intake")
  static class Templates {
    static native TemplateInstance status(Intake intake);
  }

  @GET
  @Path("progress")
  public Response progress(long id) {
    return Intake.<Intake>findByIdOptional(id)
        .filter(Intake::isUnderWay)
        .map(intake -> Response.ok(Templates.status(intake)).build())
        .orElseGet(Pages::reload);
  }

  @POST
  @Path("cancel")
  @RolesAllowed(Roles.ANALYST)
  public Response cancel(long id) {
    return Pages.goTo(intakes.cancel(id).path());
  }
}
