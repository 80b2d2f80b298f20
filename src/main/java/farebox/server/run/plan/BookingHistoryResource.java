package farebox.server.run.plan;

import farebox.engine.forecast.HistoryRecorder;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.CsvDownload;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Gives the first departures of a run as a synthetic booking history, by playing them again. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
public class BookingHistoryResource {
  private final Runs runs;
  private final RunPlans plans;

  BookingHistoryResource(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
  }

  @GET
  @Path("{id}/history.csv")
  @Operation(
      summary = "Get a policy's simulated bookings and offers, as a synthetic booking history")
  @APIResponse(responseCode = "200", ref = "Csv")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Response csv(
      long id,
      @RestQuery @Nullable String policy,
      @RestQuery @DefaultValue("" + HistoryRecorder.USUAL_DEPARTURES) int departures,
      @RestQuery @Nullable String table) {
    Run run = runs.find(id);
    return CsvDownload.of(
        "run-" + id + "-synthetic-history",
        plans.history(run, plans.position(run, policy), departures),
        table);
  }
}
