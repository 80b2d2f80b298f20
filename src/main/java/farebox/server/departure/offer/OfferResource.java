package farebox.server.departure.offer;

import farebox.server.account.Roles;
import farebox.server.account.Visitor;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The REST route from which a reservation system takes its prices. */
@Path("/api/v1/departures/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Departures")
public class OfferResource {
  private final LiveOffers offers;

  OfferResource(LiveOffers offers) {
    this.offers = offers;
  }

  @GET
  @Path("offers")
  @Operation(
      summary = "Get each product's price now, and its seats left",
      description =
          "Where prices never fall, those shown to an analyst bind. A viewer's request changes nothing.")
  @APIResponse(responseCode = "200", description = "The offers; none unless the status is on-sale")
  @APIResponse(responseCode = "404", ref = "Problem")
  public DepartureOffers offers(long id) {
    return Visitor.current().mayChange() ? offers.request(id) : offers.look(id);
  }
}
