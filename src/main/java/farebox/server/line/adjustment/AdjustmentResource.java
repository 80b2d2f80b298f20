package farebox.server.line.adjustment;

import farebox.format.document.JsonTree;
import farebox.server.account.Roles;
import farebox.server.line.Adjustment;
import farebox.server.line.Lines;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes for a line's events, rules, and changes of seats, service and timetable. */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class AdjustmentResource {

  private final Lines lines;
  private final LineAdjustments adjustments;

  AdjustmentResource(Lines lines, LineAdjustments adjustments) {
    this.lines = lines;
    this.adjustments = adjustments;
  }

  @GET
  @Path("adjustments")
  @Operation(summary = "List a line's adjustments, withdrawn or not, newest first")
  public Listing<AdjustmentSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        adjustments.before(lines.find(id).id(), cursor.before()),
        Adjustment::id,
        AdjustmentSummary::of);
  }

  @POST
  @Path("adjustments")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Add an event or a rule, or change seats, service or timetable")
  @RequestBody(ref = "Adjustment")
  @APIResponseSchema(
      responseCode = "201",
      value = LineAdjustments.Made.class,
      responseDescription = "In force; a pricing is due")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<LineAdjustments.Made> add(long id, byte[] body) {
    return RestResponse.status(
        RestResponse.Status.CREATED, adjustments.add(id, JsonTree.parse(body)));
  }

  @DELETE
  @Path("adjustments/{adjustment}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Withdraw an adjustment; it stays in the list")
  @APIResponse(responseCode = "200", description = "Withdrawn, now or before")
  @APIResponse(responseCode = "404", ref = "Problem")
  public LineAdjustments.Made withdraw(long id, long adjustment) {
    return adjustments.withdraw(id, adjustment);
  }
}
