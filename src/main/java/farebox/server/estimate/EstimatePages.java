package farebox.server.estimate;

import farebox.engine.forecast.FitReport;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.server.account.Roles;
import farebox.server.estimate.upload.ColumnsView;
import farebox.server.estimate.view.ForecastView;
import farebox.server.estimate.view.LearntView;
import farebox.server.job.Job;
import farebox.server.job.JobStatus;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Uploads past sales, shows what was learnt from them, and saves the forecast. */
@Path("/estimates")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class EstimatePages {
  private static final int ROWS_A_PAGE = 10;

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
    static native TemplateInstance list(Slice<Revision> scenarios, Slice<JobSummary> estimates);

    static native TemplateInstance form(
        Revision base,
        FormDocument typed,
        ColumnsView columns,
        boolean isHistory,
        List<JobSummary> recent);

    static native TemplateInstance estimate(JobSummary job, Revision base, @Nullable FitView view);

    static native TemplateInstance season(
        JobSummary job, Revision base, SeasonView view, List<Fault> faults);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    var query = new Query(address);
    return Templates.list(
        Slice.of(scenarios.byNetwork(false), query.page("scenarios"), ROWS_A_PAGE),
        Slice.of(
                Job.<Job>find("kind = ?1 order by id desc", Estimates.KIND.name()),
                query.page("page"),
                ROWS_A_PAGE)
            .map(JobSummary::brief));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  public TemplateInstance form(@RestQuery long scenario, @RestQuery @Nullable Integer revision) {
    return form(
        scenarios.revision(scenario, revision), new FormDocument(), ColumnsView.NONE, false);
  }

  /** The form with the columns of its files, which stay in the browser until it is confirmed. */
  @POST
  @Path("columns")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public TemplateInstance columns(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultipartFormDataInput parts) {
    Revision base = scenarios.revision(scenario, revision);
    var form = new EstimateForm(new UploadForm(parts));
    Network network = scenarios.content(base).source().network();
    if (!form.seemsHistory()) {
      return form(base, form.typed(), ColumnsView.checked(form.exports(), network), false);
    }
    try {
      Estimates.history(form.historyFiles(), network);
      return form(base, form.typed(), ColumnsView.NONE, true);
    } catch (InvalidInputException e) {
      return refused(base, form, e.faults());
    }
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      @RestHeader("HX-Request") @Nullable String sentByHtmx,
      MultipartFormDataInput parts) {
    Revision base = scenarios.revision(scenario, revision);
    var form = new EstimateForm(new UploadForm(parts));
    try {
      String page = Estimates.KIND.pageOf(estimates.submit(base, form));
      return sentByHtmx == null
          ? Pages.goTo(page)
          : Response.noContent().header("HX-Redirect", page).build();
    } catch (InvalidInputException e) {
      return Pages.refuse(refused(base, form, e.faults()));
    }
  }

  private TemplateInstance refused(Revision base, EstimateForm form, List<Fault> faults) {
    return form(
        base, form.typed(), ColumnsView.refused(form.exports(), faults), form.seemsHistory());
  }

  private TemplateInstance form(
      Revision base, FormDocument typed, ColumnsView columns, boolean isHistory) {
    return Templates.form(
        base, typed, columns, isHistory, jobs.recent(Estimates.KIND, base.scenario().id()));
  }

  @GET
  @Path("{id:\\d+}")
  public TemplateInstance show(long id, UriInfo address) {
    return show(jobs.find(Estimates.KIND, id), new Query(address), List.of());
  }

  private TemplateInstance show(Job job, Query query, List<Fault> faults) {
    Estimates.Order order = job.request(Estimates.Order.class);
    Revision base = scenarios.revision(order.scenario(), order.revision());
    JobSummary summary = JobSummary.brief(job);
    if (job.status() != JobStatus.DONE) {
      return Templates.estimate(summary, base, null);
    }
    if (order.season() == null) {
      FitReport report = Objects.requireNonNull(job.report(FitReport.class));
      return Templates.estimate(summary, base, new FitView(report, query.page("page")));
    }
    SeasonEstimate estimate = estimates.seasonOf(job);
    var view =
        new SeasonView(
            estimate,
            ForecastView.of(SeasonArchive.of(job).forecast().forecast(), query),
            new LearntView(estimate.season(), query));
    return Templates.season(summary, base, view, faults);
  }

  @POST
  @Path("{id:\\d+}/save")
  @RolesAllowed(Roles.ANALYST)
  public Response save(long id, @RestForm @Nullable String date, UriInfo address) {
    try {
      return Pages.goTo("/scenarios/" + estimates.save(jobs.find(Estimates.KIND, id).id(), date));
    } catch (InvalidInputException e) {
      return Pages.refuse(show(jobs.find(Estimates.KIND, id), new Query(address), e.faults()));
    }
  }
}
