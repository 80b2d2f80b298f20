package farebox.server.run.plan;

import farebox.engine.model.InvalidInputException;
import farebox.engine.run.OfferSnapshot;
import farebox.engine.run.Replay;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.run.view.OffersView;
import farebox.server.run.view.ReplayView;
import farebox.server.run.view.ResultView;
import farebox.server.run.view.RunTab;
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
import java.util.List;

/**
 * The pages that look into a finished run's plans: what is open, why a price is what it is, and a
 * replay. Each has its own address, since it may take a solve that the Run page should not wait
 * for.
 */
@Path("/runs/{id:\\d+}")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class PlanPages {
  private final Runs runs;
  private final RunPlans plans;

  PlanPages(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance offers(Run run, ResultView view, OffersView offers);

    static native TemplateInstance why(Run run, ResultView view, WhyView why);

    static native TemplateInstance replay(Run run, ResultView view, ReplayView replay);
  }

  @GET
  @Path("why")
  public TemplateInstance why(long id, UriInfo address) {
    Run run = runs.find(id);
    ResultView view = runs.view(run, RunTab.PRICES, new Query(address));
    return Templates.why(run, view, new WhyView(view));
  }

  @GET
  @Path("replay")
  public TemplateInstance replay(long id, UriInfo address) {
    Run run = runs.find(id);
    var query = new Query(address);
    ResultView view = runs.view(run, RunTab.RISK, query);
    Replay replay =
        plans.replay(
            run, view.focus().position(), query.number("against", -1), query.text("replication"));
    return Templates.replay(run, view, new ReplayView(view, replay));
  }

  @GET
  @Path("offers")
  public TemplateInstance offers(long id, UriInfo address) {
    Run run = runs.find(id);
    ResultView view = runs.view(run, RunTab.PLAN, new Query(address));
    try {
      OfferSnapshot offers = plans.offers(run, view.focus().position(), view.query());
      return Templates.offers(run, view, new OffersView(view, offers.offers(), List.of()));
    } catch (InvalidInputException e) {
      return Templates.offers(run, view, new OffersView(view, List.of(), e.faults()));
    }
  }
}
