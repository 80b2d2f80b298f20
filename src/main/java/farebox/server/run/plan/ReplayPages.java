package farebox.server.run.plan;

import farebox.engine.run.Replay;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.run.view.ReplayView;
import farebox.server.run.view.ResultView;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;

/** The Replay page. */
@Path("/runs/{id:\\d+}/replay")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class ReplayPages {
  private final Runs runs;
  private final Replays replays;

  ReplayPages(Runs runs, Replays replays) {
    this.runs = runs;
    this.replays = replays;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance replay(Run run, ResultView view, ReplayView replay);
  }

  @GET
  public TemplateInstance show(long id, UriInfo address) {
    Run run = runs.find(id);
    var query = new Query(address);
    ResultView view = runs.view(run, query);
    Replay replay =
        replays.of(
            run, view.focus().position(), query.number("against", -1), query.text("replication"));
    return Templates.replay(run, view, new ReplayView(view, replay));
  }
}
