package farebox.server.run.plan;

import farebox.engine.model.InvalidInputException;
import farebox.engine.run.OfferSnapshot;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.run.view.OffersView;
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
import java.util.List;

/**
 * The answer to the Run page's "What is open?". It has an address of its own, since it takes a
 * solve that the Run page should not wait for.
 */
@Path("/runs/{id:\\d+}/offers")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class OfferPages {
  private final Runs runs;
  private final RunPlans plans;

  OfferPages(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance offers(Run run, ResultView view, OffersView offers);
  }

  @GET
  public TemplateInstance show(long id, UriInfo address) {
    Run run = runs.find(id);
    ResultView view = runs.view(run, new Query(address));
    try {
      OfferSnapshot offers = plans.offers(run, view.focus().position(), view.query());
      return Templates.offers(run, view, new OffersView(view, offers.offers(), List.of()));
    } catch (InvalidInputException e) {
      return Templates.offers(run, view, new OffersView(view, List.of(), e.faults()));
    }
  }
}
