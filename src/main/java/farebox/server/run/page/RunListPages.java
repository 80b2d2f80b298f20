package farebox.server.run.page;

import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.RunFilter;
import farebox.server.run.Runs;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;

/** The Runs page. */
@Path("/runs")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class RunListPages {
  private static final int RUNS_A_PAGE = 20;

  private final Runs runs;

  RunListPages(Runs runs) {
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance list(RunList list);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    var query = new Query(address);
    RunFilter filter = RunFilter.of(query);
    Slice<Run> page =
        Slice.of(runs.matching(filter, Long.MAX_VALUE), query.page("page"), RUNS_A_PAGE);
    return Templates.list(new RunList(page, filter));
  }
}
