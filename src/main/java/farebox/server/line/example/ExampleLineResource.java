package farebox.server.line.example;

import farebox.engine.example.LakesideCoaches;
import farebox.engine.model.InvalidInputException;
import farebox.format.file.InputFile;
import farebox.format.scenario.ScenarioJson;
import farebox.server.account.Roles;
import farebox.server.line.LineResource;
import farebox.server.line.LineSummary;
import farebox.server.web.Download;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;

/** The REST routes that make the example line, or give the files from which to make it by hand. */
@Path("/api/v1/lines/example")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Lines")
public class ExampleLineResource {

  private static final int MAX_DAYS = 730;

  private final ExampleLine example;

  ExampleLineResource(ExampleLine example) {
    this.example = example;
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Make a synthetic line whose history ends now")
  @APIResponseSchema(
      responseCode = "201",
      value = LineSummary.class,
      responseDescription = "Made; its sales are being recorded")
  public RestResponse<LineSummary> create() {
    return LineResource.created(example.create());
  }

  @GET
  @Path("scenario.json")
  @Operation(summary = "Get the synthetic line's scenario")
  @APIResponse(responseCode = "200", description = "The scenario")
  public Response scenario() {
    return Download.of(
        "lakeside.json",
        MediaType.APPLICATION_JSON,
        ScenarioJson.write(LakesideCoaches.scenario()));
  }

  @GET
  @Path("sales.csv")
  @Operation(
      summary = "Get the synthetic line's sales until now, for travel from so many days ago on")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response sales(@RestQuery @DefaultValue("120") int days) {
    if (days < 0 || days > MAX_DAYS) {
      throw new InvalidInputException(
          "days", days + " is out of range.", "Give 0 to " + MAX_DAYS + ".");
    }
    return download(example.sales(days));
  }

  @GET
  @Path("events.csv")
  @Operation(summary = "Get the synthetic line's calendar of events")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response events() {
    return download(example.events());
  }

  private static Response download(InputFile file) {
    return Download.of(file.name(), Download.CSV, file.bytes());
  }
}
