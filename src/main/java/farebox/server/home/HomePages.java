package farebox.server.home;

import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.RunFilter;
import farebox.server.run.Runs;
import farebox.server.run.page.RunListPages;
import farebox.server.scenario.Example;
import farebox.server.web.HomeNotices;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** The home page. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class HomePages {
  private static final int LATEST_RUNS = 5;
  private static final Example FIRST_EXAMPLE = Example.withId("bus-line");

  private final Runs runs;
  private final RunListPages runList;
  private final Instance<HomeNotices> features;

  HomePages(Runs runs, RunListPages runList, Instance<HomeNotices> features) {
    this.runs = runs;
    this.runList = runList;
    this.features = features;
  }

  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance home(
        List<HomeNotices.Notice> attention, List<Run> latest, Example example);
  }

  /** With a query it lists the runs, since bookmarks and scripts search them at this address. */
  @GET
  public TemplateInstance home(UriInfo address) {
    if (!address.getQueryParameters().isEmpty()) {
      return runList.list(address);
    }
    List<Run> latest =
        runs.matching(RunFilter.of(new Query(address)), Long.MAX_VALUE).page(0, LATEST_RUNS).list();
    List<HomeNotices.Notice> attention =
        features.stream().flatMap(feature -> feature.notices().stream()).toList();
    return Templates.home(attention, latest, FIRST_EXAMPLE);
  }
}
