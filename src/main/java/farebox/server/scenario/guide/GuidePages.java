package farebox.server.scenario.guide;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.account.Roles;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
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
        GuideForm form, @Nullable LinePreview preview, List<Fault> faults);
  }

  @GET
  public TemplateInstance start() {
    return Templates.form(new GuideForm(new FormDocument()), null, List.of());
  }

  /** Creates the scenario; for any other button, brings the rows and the preview up to date. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response submit(MultivaluedMap<String, String> typed) {
    var form = new GuideForm(new FormDocument(typed));
    // The preview reads a copy, since an unfinished row is no fault until the scenario is created.
    LinePreview preview = LinePreview.of(new GuideForm(new FormDocument(typed))).orElse(null);
    if (!typed.containsKey("create")) {
      return Response.ok(Templates.form(form, preview, List.of())).build();
    }
    try {
      return ScenarioPages.showLatest(scenarios.create(new GuideReader(form).scenario()));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.form(form, preview, e.faults()));
    }
  }
}
