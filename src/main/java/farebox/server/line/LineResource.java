package farebox.server.line;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.format.document.JsonTree;
import farebox.server.account.Roles;
import farebox.server.departure.Departure;
import farebox.server.departure.DepartureSummary;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that make, list, change and delete lines. */
@Path("/api/v1/lines")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class LineResource {

  private final Lines lines;
  private final Clock clock;

  LineResource(Lines lines, Clock clock) {
    this.lines = lines;
    this.clock = clock;
  }

  /** A line's departure, with its travel date. */
  public record DatedDeparture(LocalDate date, @JsonUnwrapped DepartureSummary departure) {}

  @GET
  @Operation(summary = "List the lines, newest first")
  public Listing<LineSummary> list(@BeanParam Cursor cursor) {
    List<Long> working = lines.working();
    return cursor.page(
        lines.before(cursor.before()),
        Line::id,
        line -> LineSummary.of(line, working.contains(line.id())));
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Put a network on sale for a rolling run of dates")
  @RequestBody(ref = "Line")
  @APIResponseSchema(
      responseCode = "201",
      value = LineSummary.class,
      responseDescription = "Made; its first pricing is due")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<LineSummary> create(byte[] body) {
    return created(lines.create(JsonTree.parse(body)));
  }

  public static RestResponse<LineSummary> created(Line line) {
    return RestResponse.ResponseBuilder.create(
            RestResponse.Status.CREATED, LineSummary.of(line, true))
        .location(URI.create("/api/v1/lines/" + line.id()))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a line's settings, and whether it is working or has failed")
  @APIResponse(responseCode = "200", description = "The line")
  @APIResponse(responseCode = "404", ref = "Problem")
  public LineSummary read(long id) {
    // Asked first, so that a line that is no longer working shows what its work came to.
    boolean working = lines.working().contains(id);
    return LineSummary.of(lines.find(id), working);
  }

  @PATCH
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Change a line's policy or settings")
  @RequestBody(ref = "Line")
  @APIResponse(responseCode = "200", description = "The line, whose pricing is due")
  @APIResponse(responseCode = "422", ref = "Problem")
  public LineSummary change(long id, byte[] body) {
    return LineSummary.of(lines.change(id, JsonTree.parse(body)), true);
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Delete a line, with its departures, sales and publications")
  @APIResponse(responseCode = "204", description = "Deleted")
  @APIResponse(responseCode = "404", ref = "Problem")
  public void delete(long id) {
    lines.delete(id);
  }

  @GET
  @Path("{id}/departures")
  @Operation(summary = "List the departures from today on, by date")
  public Listing<DatedDeparture> departures(long id) {
    Instant now = clock.instant();
    return new Listing<>(
        Departure.<Departure>list(
                "lineId = ?1 and travelDate >= ?2 order by travelDate",
                id,
                lines.find(id).today(now))
            .stream()
            .map(
                each ->
                    new DatedDeparture(
                        Objects.requireNonNull(each.travelDate()), DepartureSummary.of(each, now)))
            .toList(),
        null);
  }
}
