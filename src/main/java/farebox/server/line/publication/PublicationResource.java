package farebox.server.line.publication;

import farebox.server.account.Roles;
import farebox.server.line.Line;
import farebox.server.line.LineSummary;
import farebox.server.line.Lines;
import farebox.server.line.ledger.LineHistory;
import farebox.server.web.Cursor;
import farebox.server.web.Download;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The REST routes that ask for a pricing, list the publications, and approve what is on hold. */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class PublicationResource {

  private final Lines lines;
  private final LineControls controls;
  private final Publishing publishing;
  private final LineHistory history;

  PublicationResource(
      Lines lines, LineControls controls, Publishing publishing, LineHistory history) {
    this.lines = lines;
    this.controls = controls;
    this.publishing = publishing;
    this.history = history;
  }

  @POST
  @Path("publications")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Have every date priced now")
  @APIResponseSchema(
      responseCode = "202",
      value = LineSummary.class,
      responseDescription = "The line; poll it until working is false")
  @APIResponse(responseCode = "404", ref = "Problem")
  public RestResponse<LineSummary> request(long id) {
    lines.requestPricing(id);
    return RestResponse.accepted(LineSummary.of(lines.find(id), true));
  }

  @GET
  @Path("publications")
  @Operation(summary = "List a line's publications, newest first")
  public Listing<PublicationSummary> list(long id, @BeanParam Cursor cursor) {
    return cursor.page(
        Publication.before(lines.find(id).id(), cursor.before()),
        Publication::id,
        PublicationSummary::of);
  }

  @GET
  @Path("publications/{publication}")
  @Operation(summary = "Get a publication, with what became of each date")
  @APIResponse(responseCode = "200", description = "The publication")
  @APIResponse(responseCode = "404", ref = "Problem")
  public PublicationDetail read(long id, long publication) {
    return PublicationDetail.of(Publication.of(id, publication));
  }

  @GET
  @Path("publications/{publication}/controls.{format:csv|xlsx|json}")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Get all that a publication priced, whether it went out or not")
  @APIResponse(responseCode = "200", description = "The controls")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response controls(long id, long publication, String format) {
    Line line = lines.find(id);
    return FileFormat.of(format)
        .answer(
            line.name() + "-publication-" + publication,
            controls.of(line, Publication.of(id, publication)));
  }

  @POST
  @Path("publications/{publication}/{decision:approve|decline}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(
      summary =
          "Approve or decline the dates that a publication has on hold: all, or those named by date")
  @APIResponse(responseCode = "200", description = "The publication")
  @APIResponse(responseCode = "409", ref = "Problem")
  public PublicationDetail decide(
      long id, long publication, String decision, @RestQuery List<String> date) {
    Set<LocalDate> dates =
        date.stream()
            .map(text -> FormDocument.readOne("date", text, FormField::date))
            .collect(Collectors.toSet());
    publishing.decide(id, publication, dates, decision.equals("approve"));
    return read(id, publication);
  }

  @GET
  @Path("offers.csv")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Get the log of offers: all of it, or what one publication learnt from")
  @APIResponse(responseCode = "200", ref = "Csv")
  @APIResponse(responseCode = "404", ref = "Problem")
  public Response offers(long id, @RestQuery @Nullable Long publication) {
    Line line = lines.find(id);
    long version =
        publication == null ? line.version() : Publication.of(id, publication).loggedVersion;
    return Download.of(
        line.name() + "-offers.csv",
        Download.CSV,
        (StreamingOutput) out -> history.writeOffers(line, version, out));
  }
}
