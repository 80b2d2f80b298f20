package farebox.server.scenario.guide;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The guided form. It keeps no state: each answer is the form again, as it was typed. */
@Path("/scenarios/new")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class GuidePages {
  private final Scenarios scenarios;

  GuidePages(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "scenario/guide")
  static class Templates {
    static native TemplateInstance form(
        GuideForm form, @Nullable LinePreview preview, FieldReader reader, List<Fault> faults);
  }

  @GET
  public TemplateInstance start() {
    return page(new GuideForm(new MultivaluedHashMap<>()), new FieldReader(), List.of());
  }

  /** Creates the scenario; for any other button, brings the rows and the preview up to date. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response submit(MultivaluedMap<String, String> typed) {
    var form = new GuideForm(typed);
    var reader = new FieldReader();
    if (!typed.containsKey("create")) {
      return Response.ok(page(form, reader, List.of())).build();
    }
    try {
      return ScenarioPages.showLatest(scenarios.create(new GuideReader(form, reader).scenario()));
    } catch (InvalidInputException e) {
      return Pages.refuse(page(form, reader, e.faults()));
    }
  }

  private static TemplateInstance page(GuideForm form, FieldReader reader, List<Fault> faults) {
    return Templates.form(form, LinePreview.of(form).orElse(null), reader, faults);
  }
}
