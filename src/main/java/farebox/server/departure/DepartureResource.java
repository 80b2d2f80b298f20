package farebox.server.departure;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.engine.live.LoadForecast;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.format.document.Document;
import farebox.server.account.Roles;
import farebox.server.web.Cursor;
import farebox.server.web.HttpProblem;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/** The REST routes that make, list and remove departures. */
@Path("/api/v1/departures")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Departures")
public class DepartureResource {
  private final Departures departures;
  private final Plans plans;
  private final Removals removals;
  private final Clock clock;

  DepartureResource(Departures departures, Plans plans, Removals removals, Clock clock) {
    this.removals = removals;
    this.departures = departures;
    this.plans = plans;
    this.clock = clock;
  }

  /** The first departure that a request made, and the ids of all, in the order of their days. */
  public record Created(@JsonUnwrapped DepartureSummary first, List<Long> ids) {}

  /** What is expected at departure, from the sales so far and the plan in force. */
  public record Expectation(
      double seats,
      double load,
      @Nullable Double congestion,
      List<TrainCoaches> coaches,
      List<LoadForecast.LegLoad> legs) {}

  @GET
  @Operation(summary = "List the departures, newest first")
  public Listing<DepartureSummary> list(@BeanParam Cursor cursor) {
    return cursor.page(departures.before(cursor.before()), Departure::id, this::summary);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Put a departure on sale, or one for each day until lastDay")
  @RequestBody(ref = "Departure")
  @APIResponseSchema(
      responseCode = "201",
      value = Created.class,
      responseDescription = "Made; its first solve is queued")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<Created> create(byte[] body) {
    List<Departure> made =
        departures.create(
            Document.read(body, value -> DepartureRequest.read(value, clock.instant())));
    var created = new Created(summary(made.get(0)), made.stream().map(Departure::id).toList());
    return ResponseBuilder.create(RestResponse.Status.CREATED, created)
        .location(URI.create("/api/v1/departures/" + made.get(0).id()))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a departure's status, sales and rules")
  @APIResponse(responseCode = "200", description = "The departure")
  @APIResponse(responseCode = "404", ref = "Problem")
  public DepartureSummary read(long id) {
    return summary(departures.find(id));
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Remove a departure that has no bookings")
  @APIResponse(responseCode = "204", description = "Removed")
  @APIResponse(responseCode = "409", ref = "Problem")
  public void delete(long id) {
    removals.remove(id);
  }

  @DELETE
  @Path("{id}/series")
  @RolesAllowed(Roles.ANALYST)
  @Operation(
      summary = "Remove a departure and all that were made with it, except those with bookings")
  @APIResponse(responseCode = "200", description = "How many were removed and kept")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Removals.Removed deleteSeries(long id) {
    return removals.removeSeries(id);
  }

  @GET
  @Path("{id}/outlook")
  @Operation(summary = "Get the expected final load and congestion, and the coaches to run")
  @APIResponse(responseCode = "200", description = "The outlook")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Expectation outlook(long id) {
    LoadForecast loadForecast =
        plans
            .outlook(departures.row(id), clock.instant())
            .orElseThrow(
                () -> HttpProblem.of(409, "no-plan", "No solve has succeeded yet.").exception());
    return new Expectation(
        loadForecast.seats(),
        loadForecast.load(),
        loadForecast.congestion(),
        loadForecast.coaches(),
        loadForecast.legs());
  }

  private DepartureSummary summary(Departure departure) {
    return DepartureSummary.of(departure, clock.instant());
  }
}
