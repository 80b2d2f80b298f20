package farebox.server.job;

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

/**
 * The progress that the page of any job polls, and its cancel button, at their released address.
 */
@Path("/intakes/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class JobPages {
  private final Jobs jobs;

  JobPages(Jobs jobs) {
    this.jobs = jobs;
  }

  @CheckedTemplate(basePath = "job")
  static class Templates {
    static native TemplateInstance status(JobSummary job);
  }

  @GET
  @Path("progress")
  public Response progress(long id) {
    return Job.<Job>findByIdOptional(id)
        .filter(Job::isUnderWay)
        .map(job -> Response.ok(Templates.status(JobSummary.brief(job))).build())
        .orElseGet(Pages::reload);
  }

  @POST
  @Path("cancel")
  @RolesAllowed(Roles.ANALYST)
  public Response cancel(long id) {
    Job job = jobs.cancel(id);
    return Pages.goTo(jobs.workOf(job).kind().pageOf(job));
  }
}
