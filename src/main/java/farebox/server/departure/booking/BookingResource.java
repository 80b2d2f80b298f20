package farebox.server.departure.booking;

import farebox.server.account.Roles;
import farebox.server.departure.Departures;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes by which a reservation system reports its sales. */
@Path("/api/v1/departures/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Departures")
public class BookingResource {
  private final Departures departures;
  private final Bookings bookings;

  BookingResource(Departures departures, Bookings bookings) {
    this.departures = departures;
    this.bookings = bookings;
  }

  @POST
  @Path("bookings")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Record a booking")
  @RequestBody(ref = "Booking")
  @APIResponseSchema(
      responseCode = "201",
      value = BookingSummary.class,
      responseDescription = "Recorded")
  @APIResponse(responseCode = "200", description = "This very booking was there already")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<BookingSummary> book(long id, byte[] body) {
    Bookings.Taken taken = bookings.book(id, body);
    return RestResponse.status(
        taken.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK, taken.receipt());
  }

  @GET
  @Path("bookings")
  @Operation(summary = "List the bookings, cancelled or not, newest first")
  public Listing<BookingSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        bookings.before(departures.row(id).id(), cursor.before()), Booking::id, BookingSummary::of);
  }

  @GET
  @Path("bookings/{reference:.+}")
  @Operation(summary = "Get a booking")
  @APIResponse(responseCode = "200", description = "The booking")
  @APIResponse(responseCode = "404", ref = "Problem")
  public BookingSummary read(
      long id, @RestPath("reference") String routed, HttpServerRequest request) {
    return BookingSummary.of(bookings.find(id, referenceIn(request)));
  }

  @DELETE
  @Path("bookings/{reference:.+}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Cancel a booking; its seats return, and its reference stays used")
  @APIResponse(responseCode = "204", description = "Cancelled, now or before")
  @APIResponse(responseCode = "404", ref = "Problem")
  public void cancel(long id, @RestPath("reference") String routed, HttpServerRequest request) {
    bookings.cancel(id, referenceIn(request));
  }

  @POST
  @Path("uploads")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Record a file of bookings and cancellations: all of its rows, or none")
  @RequestBody(ref = "Bookings")
  @APIResponse(responseCode = "200", description = "Recorded")
  @APIResponse(responseCode = "422", ref = "Problem")
  public BookingUpload.Outcome upload(long id, @RestQuery boolean earlier, byte[] file) {
    return bookings.upload(id, "bookings.csv", file, earlier);
  }

  /**
   * All of the path after {@code /bookings/}. Jakarta REST would drop whatever follows a semicolon,
   * and so take {@code K7;2} for the booking {@code K7}.
   */
  private static String referenceIn(HttpServerRequest request) {
    String escaped = request.path().replaceFirst(".*?/bookings/", "");
    return URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.UTF_8);
  }
}
