package farebox.server.run;

import farebox.server.scenario.Example;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import farebox.server.web.Slice;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

/** The Runs page, which is the home page, and the Compare page that it leads to. */
@Path("/")
@Produces(Pages.HTML)
public class RunListPages {
  private static final int RUNS_A_PAGE = 20;

  private final Runs runs;

  RunListPages(Runs runs) {
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance list(RunList list, List<Example> examples);

    static native TemplateInstance compare(CompareView view);
  }

  @GET
  public TemplateInstance list(UriInfo address) {
    var query = new Query(address);
    RunFilter filter = RunFilter.of(query);
    Slice<Run> page =
        Slice.of(runs.matching(filter, Long.MAX_VALUE), query.page("page"), RUNS_A_PAGE);
    return Templates.list(new RunList(page, filter), Example.ALL);
  }

  @GET
  @Path("compare")
  public TemplateInstance compare(@RestQuery("run") List<Long> ids) {
    return Templates.compare(CompareView.of(ids, runs));
  }
}
