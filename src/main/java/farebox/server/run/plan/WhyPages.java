package farebox.server.run.plan;

import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.run.view.ResultView;
import farebox.server.run.view.WhyView;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;

/** "Why this price?" for one product and period of a run's plan. */
@Path("/runs/{id:\\d+}/why")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class WhyPages {
  private final Runs runs;

  WhyPages(Runs runs) {
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance why(Run run, ResultView view, WhyView why);
  }

  @GET
  public TemplateInstance show(long id, UriInfo address) {
    Run run = runs.find(id);
    ResultView view = runs.view(run, new Query(address));
    return Templates.why(run, view, new WhyView(view));
  }
}
