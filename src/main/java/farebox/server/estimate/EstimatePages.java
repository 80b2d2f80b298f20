package farebox.server.estimate;

import farebox.engine.forecast.FitReport;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.format.forecast.EstimateRequest;
import farebox.server.account.Roles;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.UploadForm;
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
  private final Jobs jobs;
  private final Estimates estimates;
  private final Scenarios scenarios;

  EstimatePages(Jobs jobs, Estimates estimates, Scenarios scenarios) {
    this.jobs = jobs;
    this.estimates = estimates;
    this.scenarios = scenarios;
  }

  @CheckedTemplate(basePath = "estimate")
  static class Templates {
    static native TemplateInstance form(
        Revision base, EstimateRequest typed, List<JobSummary> recent, List<Fault> faults);

    static native TemplateInstance estimate(JobSummary job, Revision base, @Nullable FitView view);
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance form(@RestQuery long scenario, @RestQuery @Nullable Integer revision) {
    return form(scenarios.revision(scenario, revision), new EstimateRequest("", "", ""), List.of());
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
      return Pages.goTo(Estimates.KIND.pageOf(estimates.submit(base, form)));
    } catch (InvalidInputException e) {
      return Pages.refuse(form(base, Estimates.request(form), e.faults()));
    }
  }

  private TemplateInstance form(Revision base, EstimateRequest typed, List<Fault> faults) {
    return Templates.form(base, typed, jobs.recent(Estimates.KIND, base.scenario().id()), faults);
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id, UriInfo address) {
    Job job = jobs.find(Estimates.KIND, id);
    Estimates.Order order = job.request(Estimates.Order.class);
    FitReport report = job.report(FitReport.class);
    return Templates.estimate(
        JobSummary.brief(job),
        scenarios.revision(order.scenario(), order.revision()),
        report == null ? null : new FitView(report, new Query(address).page("page")));
  }

  @POST
  @Path("{id:\\d+}/save")
  @RolesAllowed(Roles.ANALYST)
  public Response save(long id) {
    return Pages.goTo("/scenarios/" + estimates.save(jobs.find(Estimates.KIND, id).id()));
  }
}
