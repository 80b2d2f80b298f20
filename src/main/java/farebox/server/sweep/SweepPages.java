package farebox.server.sweep;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.sweep.SweepRequest;
import farebox.engine.sweep.SweepResult;
import farebox.format.run.NameAndNotes;
import farebox.server.account.Roles;
import farebox.server.run.Runs;
import farebox.server.run.form.RunEstimates;
import farebox.server.run.form.RunForm;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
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
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The Sweeps page, the New sweep page and the Sweep page. */
@Path("/sweeps")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class SweepPages {
  private static final int SWEEPS_A_PAGE = 20;

  private final Scenarios scenarios;
  private final Sweeps sweeps;
  private final Runs runs;
  private final RunEstimates estimates;

  SweepPages(Scenarios scenarios, Sweeps sweeps, Runs runs, RunEstimates estimates) {
    this.scenarios = scenarios;
    this.sweeps = sweeps;
    this.runs = runs;
    this.estimates = estimates;
  }

  @CheckedTemplate(basePath = "sweep")
  static class Templates {
    static native TemplateInstance list(Slice<SweepState> page, String search, String url);

    static native TemplateInstance form(
        Revision revision, SweepForm sweep, RunForm form, List<Fault> faults);

    static native TemplateInstance sweep(
        SweepState state, Sweep sweep, @Nullable SweepView view, List<Fault> faults);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    var query = new Query(address);
    String search = query.text("search").strip();
    return Templates.list(
        Slice.of(sweeps.matching(search), query.page("page"), SWEEPS_A_PAGE).map(sweeps::withRuns),
        search,
        "/sweeps?search=" + Query.encode(search) + "&page=");
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public Response form(
      @RestQuery @Nullable Long scenario,
      @RestQuery @Nullable Integer revision,
      @RestQuery @Nullable Long from) {
    if (scenario == null) {
      return Pages.goTo("/scenarios");
    }
    Revision found = scenarios.revision(scenario, revision);
    CompiledScenario content = scenarios.content(found);
    SweepForm form =
        from == null
            ? SweepForm.suggestedFor(content)
            : SweepForm.repeating(content, sweeps.find(from));
    return Response.ok(Templates.form(found, form, form.run(), List.of())).build();
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultivaluedMap<String, String> typed) {
    Revision found = scenarios.revision(scenario, revision);
    var form = new SweepForm(new RunForm(scenarios.content(found), new FormDocument(typed)));
    try {
      Sweep sweep =
          sweeps.submit(scenario, found.number(), form.run().value("name"), form.request());
      return Pages.goTo(SweepView.path(sweep));
    } catch (InvalidInputException e) {
      return Pages.refuse(Templates.form(found, form, form.run(), e.faults()));
    }
  }

  @POST
  @Path("estimate")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  @Produces(Pages.TEXT)
  public String estimate(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultivaluedMap<String, String> typed) {
    Revision found = scenarios.revision(scenario, revision);
    CompiledScenario content = scenarios.content(found);
    try {
      SweepRequest request = new SweepForm(new RunForm(content, new FormDocument(typed))).request();
      return estimates.sentence(found, request.run(), request.variations(content));
    } catch (InvalidInputException e) {
      return e.faults().get(0).toString();
    }
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id, UriInfo address) {
    SweepState state = sweeps.find(id);
    FormField field = new Query(address).form().field("congestion", "Congestion limit", "100");
    double typed = field.share(0, Double.POSITIVE_INFINITY);
    double limit = field.fault().isEmpty() ? typed : SweepResult.DEFAULT_CONGESTION_LIMIT;
    SweepView view =
        sweeps
            .result(state, limit)
            .map(result -> new SweepView(state.sweep().parameter(), result, limit))
            .orElse(null);
    return Templates.sweep(state, state.sweep(), view, field.form().faults());
  }

  /** What the page polls: itself while the sweep is under way, and then an order to reload. */
  @GET
  @Path("{id:\\d+}/progress")
  public Response progress(long id) {
    SweepState state = sweeps.find(id);
    return state.status().isUnderWay()
        ? Response.ok(Templates.sweep(state, state.sweep(), null, List.of())).build()
        : Pages.reload();
  }

  @POST
  @Path("{id:\\d+}/cancel")
  @RolesAllowed(Roles.ANALYST)
  public Response cancel(long id) {
    runs.cancelSweep(id);
    return Pages.goTo(SweepView.path(sweeps.find(id).sweep()));
  }

  @POST
  @Path("{id:\\d+}/caption")
  @RolesAllowed(Roles.ANALYST)
  public Response describe(
      long id, @RestForm @Nullable String name, @RestForm @Nullable String notes) {
    sweeps.describe(id, NameAndNotes.typed(name, notes));
    return Pages.goTo("/sweeps/" + id);
  }

  @POST
  @Path("{id:\\d+}/delete")
  @RolesAllowed(Roles.ANALYST)
  public Response delete(long id) {
    sweeps.delete(id);
    return Pages.goTo("/sweeps");
  }
}
