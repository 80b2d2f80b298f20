package farebox.server.departure.page;

import farebox.server.account.Roles;
import farebox.server.departure.Departures;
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
import java.time.Clock;
import org.jboss.resteasy.reactive.RestQuery;

/** The overview of all departures. */
@Path("/departures")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class OverviewPages {
  private static final int ROWS = 25;

  private final Departures departures;
  private final Clock clock;

  OverviewPages(Departures departures, Clock clock) {
    this.departures = departures;
    this.clock = clock;
  }

  @CheckedTemplate(basePath = "departure")
  static class Templates {
    static native TemplateInstance list(
        Slice<DepartureRow> rows, boolean departed, long needingAttention, boolean solving);
  }

  @GET
  public TemplateInstance list(@RestQuery boolean departed, UriInfo address) {
    Slice<DepartureRow> rows =
        Slice.of(departures.overview(departed), new Query(address).page("page"), ROWS)
            .map(departure -> new DepartureRow(departure, clock.instant()));
    return Templates.list(
        rows,
        departed,
        departures.needingAttention(),
        rows.items().stream().anyMatch(DepartureRow::isSolving));
  }
}
