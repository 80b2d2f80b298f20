package farebox.server.departure.override;

import farebox.format.document.Document;
import farebox.format.document.Value;
import farebox.server.account.Roles;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that override a departure's policy, and list who did. */
@Path("/api/v1/departures/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Departures")
public class OverrideResource {
  private final Departures departures;
  private final Overrides overrides;

  OverrideResource(Departures departures, Overrides overrides) {
    this.departures = departures;
    this.overrides = overrides;
  }

  @POST
  @Path("overrides")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Pin or close a product, fix coaches, or change the forecast or the rules")
  @RequestBody(ref = "Override")
  @APIResponseSchema(
      responseCode = "201",
      value = OverrideSummary.class,
      responseDescription = "In force, and a solve is queued")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<OverrideSummary> apply(long id, byte[] body) {
    return RestResponse.status(
        RestResponse.Status.CREATED, overrides.apply(id, Document.read(body, Value::node)));
  }

  @GET
  @Path("overrides")
  @Operation(summary = "List the audit trail, newest first")
  public Listing<OverrideSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        AuditEntry.before(departures.row(id).id(), cursor.before()),
        AuditEntry::id,
        OverrideSummary::of);
  }
}
