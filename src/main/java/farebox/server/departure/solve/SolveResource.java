package farebox.server.departure.solve;

import farebox.server.account.Roles;
import farebox.server.departure.DepartureSummary;
import farebox.server.departure.Departures;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that ask for a solve, and tell what each one changed. */
@Path("/api/v1/departures/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Departures")
public class SolveResource {
  private final Departures departures;
  private final Clock clock;

  SolveResource(Departures departures, Clock clock) {
    this.departures = departures;
    this.clock = clock;
  }

  @POST
  @Path("solves")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Ask for a solve now")
  @APIResponseSchema(
      responseCode = "202",
      value = DepartureSummary.class,
      responseDescription = "The departure; poll it until solving is false")
  @APIResponse(responseCode = "409", ref = "Problem")
  public RestResponse<DepartureSummary> request(long id) {
    departures.requestSolve(id);
    return RestResponse.accepted(DepartureSummary.of(departures.find(id), clock.instant()));
  }

  @GET
  @Path("solves")
  @Operation(summary = "List the solves, newest first")
  public Listing<SolveSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        Solve.before(departures.row(id).id(), cursor.before()), Solve::id, SolveSummary::of);
  }

  @GET
  @Path("solves/{solve}")
  @Operation(summary = "Get what a solve changed in prices and coaches")
  @APIResponse(responseCode = "200", description = "The solve")
  @APIResponse(responseCode = "404", ref = "Problem")
  public SolveDetail read(long id, long solve) {
    return SolveDetail.find(id, solve);
  }
}
