package farebox.server.scenario.guide;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.scenario.ScenarioFile;
import farebox.server.account.Roles;
import farebox.server.scenario.Revision;
import farebox.server.scenario.ScenarioPages;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.json.Json;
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
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The guided form. Until it is saved, each answer is the form again, as it was typed. */
@Path("/scenarios/new")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class GuidePages {
  private static final String SAVE = "create";

  private final Scenarios scenarios;

  GuidePages(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  /** The form as it is stored. */
  record Fields(Map<String, List<String>> typed) {}

  @CheckedTemplate(basePath = "scenario/guide")
  static class Templates {
    static native TemplateInstance form(
        GuideForm form, @Nullable LinePreview preview, List<Fault> faults);
  }

  /** An empty form, or the one that made a scenario. */
  @GET
  public TemplateInstance start(@RestQuery @Nullable Long scenario) {
    MultivaluedMap<String, String> typed = new MultivaluedHashMap<>();
    if (scenario != null) {
      Revision latest = scenarios.revision(scenario, null);
      String stored = latest.scenario().guide();
      if (stored == null) {
        throw HttpProblem.notFound("description of scenario " + scenario);
      }
      typed.putAll(Json.decodeValue(stored, Fields.class).typed());
      typed.putSingle("name", latest.name());
      typed.putSingle("scenario", scenario.toString());
      typed.putSingle("editedFrom", Integer.toString(latest.number()));
      typed.putSingle("replaces", latest.scenario().isAheadOfGuide() ? "yes" : "");
    }
    return Templates.form(new GuideForm(new FormDocument(typed)), previewOf(typed), List.of());
  }

  /** Saves the scenario; for any other button, brings the rows and the preview up to date. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response submit(MultivaluedMap<String, String> typed) {
    var form = new GuideForm(new FormDocument(typed));
    if (!typed.containsKey(SAVE)) {
      return Response.ok(Templates.form(form, previewOf(typed), List.of())).build();
    }
    try {
      ScenarioFile file = new GuideReader(form).scenario();
      String fields = Json.encode(new Fields(typed));
      return ScenarioPages.showLatest(
          QuarkusTransaction.requiringNew()
              .call(() -> scenarios.keepGuide(save(form.typed(), file), fields)));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.form(form, previewOf(typed), e.faults()));
    }
  }

  private Revision save(FormDocument typed, ScenarioFile file) {
    if (typed.value("scenario").isEmpty() || typed.value(SAVE).equals("copy")) {
      return scenarios.create(file);
    }
    int editedFrom = Query.toNumber(typed.value("editedFrom"), 0);
    return scenarios
        .reviseUnlessOvertaken(
            Query.toNumber(typed.value("scenario"), 0), latest -> latest == editedFrom, file)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Scenario",
                    "Someone saved another revision while this form was open.",
                    "Save yours as a new scenario, or open the description again."));
  }

  /** It reads a copy, since an unfinished row is no fault until the scenario is saved. */
  private static @Nullable LinePreview previewOf(MultivaluedMap<String, String> typed) {
    return LinePreview.of(new GuideForm(new FormDocument(typed))).orElse(null);
  }
}
