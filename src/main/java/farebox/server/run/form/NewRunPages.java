package farebox.server.run.form;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.RunRequest;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.RunDisplay;
import farebox.server.run.Runs;
import farebox.server.run.view.Baseline;
import farebox.server.scenario.Example;
import farebox.server.scenario.Revision;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The New run page, and the one-click run of an example. */
@Path("/runs")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class NewRunPages {
  private final Scenarios scenarios;
  private final Runs runs;
  private final RunEstimates estimates;

  NewRunPages(Scenarios scenarios, Runs runs, RunEstimates estimates) {
    this.estimates = estimates;
    this.scenarios = scenarios;
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance form(Revision revision, RunForm form, List<Fault> faults);
  }

  @GET
  @Path("new")
  public Response form(
      @RestQuery @Nullable Long scenario,
      @RestQuery @Nullable Integer revision,
      @RestQuery @Nullable Long from,
      @RestQuery boolean usual) {
    if (scenario == null) {
      return Pages.goTo("/scenarios");
    }
    Revision found = scenarios.revision(scenario, revision);
    CompiledScenario content = scenarios.content(found);
    Run earlier = from == null ? null : runs.find(from);
    RunForm form = earlier == null ? blank(content, usual) : repeating(content, earlier);
    form.typed().fill("from", Objects.toString(from, ""));
    return Response.ok(Templates.form(found, form, List.of())).build();
  }

  private static RunForm blank(CompiledScenario scenario, boolean usualPolicies) {
    return usualPolicies
        ? RunForm.suggestedFor(scenario).measuredFrom(Baseline.USUAL)
        : RunForm.autoAgainstToday(scenario);
  }

  private static RunForm repeating(CompiledScenario scenario, Run earlier) {
    RunRequest request = earlier.request();
    Baseline baseline = earlier.baseline();
    return RunForm.repeating(scenario, earlier.name(), request)
        .measuredFrom(new Baseline(baseline.labelAmong(request.policies()), baseline.timesAYear()));
  }

  @POST
  @Path("estimate")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  @Produces(Pages.TEXT)
  public String estimate(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultivaluedMap<String, String> typed) {
    Revision found = scenarios.revision(scenario, revision);
    try {
      var form = new RunForm(scenarios.content(found), new FormDocument(typed));
      return estimates.sentence(found, form.request(), List.of())
          + (form.stopsWhenSure() ? " It stops sooner if the verdict is sure." : "");
    } catch (InvalidInputException e) {
      return e.faults().get(0).toString();
    }
  }

  @POST
  @Path("new")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultivaluedMap<String, String> typed) {
    Revision found = scenarios.revision(scenario, revision);
    var form = new RunForm(scenarios.content(found), new FormDocument(typed));
    // A button on another page starts a run without naming a baseline.
    return start(found, typed.containsKey("baseline") ? form : form.measuredFrom(Baseline.USUAL));
  }

  @POST
  @Path("examples/{id}")
  public Response startExample(String id, @RestQuery boolean autoOnly) {
    Revision opened = scenarios.open(Example.withId(id));
    return start(opened, blank(scenarios.content(opened), !autoOnly));
  }

  private Response start(Revision revision, RunForm form) {
    try {
      Baseline baseline = form.baseline();
      RunRequest request = form.request();
      baseline.checked(request.policies());
      long scenario = revision.scenario().id();
      Run run =
          form.stopsWhenSure()
              ? runs.submitUntilSure(scenario, revision.number(), form.value("name"), request)
              : runs.submit(scenario, revision.number(), form.value("name"), request);
      runs.setBaseline(run.id(), baseline);
      return Pages.goTo(RunDisplay.path(run));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.form(revision, form, e.faults()));
    }
  }
}
