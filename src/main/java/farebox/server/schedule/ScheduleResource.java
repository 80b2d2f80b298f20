package farebox.server.schedule;

import farebox.format.document.Document;
import farebox.server.account.Roles;
import farebox.server.web.Cursor;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that put a comparison on a schedule, and take it off. */
@Path("/api/v1/schedules")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schedules")
public class ScheduleResource {
  private final Schedules schedules;

  ScheduleResource(Schedules schedules) {
    this.schedules = schedules;
  }

  @GET
  @Operation(summary = "List the schedules, newest first")
  public Listing<ScheduleSummary> list(@BeanParam Cursor cursor) {
    return cursor.page(schedules.before(cursor.before()), RunSchedule::id, ScheduleSummary::of);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Repeat a run on a schedule, on its scenario's newest revision")
  @RequestBody(ref = "Schedule")
  @APIResponseSchema(
      responseCode = "201",
      value = ScheduleSummary.class,
      responseDescription = "Scheduled")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<ScheduleSummary> create(byte[] body) {
    RunSchedule made = schedules.create(Document.read(body, Schedules.Request::read));
    return RestResponse.ResponseBuilder.create(
            RestResponse.Status.CREATED, ScheduleSummary.of(made))
        .location(URI.create("/api/v1/schedules/" + made.id()))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a schedule's next time and last run")
  @APIResponse(responseCode = "200", description = "The schedule")
  @APIResponse(responseCode = "404", ref = "Problem")
  public ScheduleSummary read(long id) {
    return ScheduleSummary.of(schedules.find(id));
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "End a schedule; its runs stay")
  @APIResponse(responseCode = "204", description = "Ended")
  @APIResponse(responseCode = "404", ref = "Problem")
  public void delete(long id) {
    schedules.delete(id);
  }
}
