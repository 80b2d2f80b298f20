package farebox.server.run.compare;

import farebox.server.account.Roles;
import farebox.server.run.Runs;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

/** The Compare page. */
@Path("/compare")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class ComparePages {
  private final Runs runs;

  ComparePages(Runs runs) {
    this.runs = runs;
  }

  @CheckedTemplate(basePath = "run")
  static class Templates {
    static native TemplateInstance compare(CompareView view);
  }

  @GET
  public TemplateInstance show(@RestQuery("run") List<Long> ids) {
    return Templates.compare(CompareView.of(ids, runs));
  }
}
