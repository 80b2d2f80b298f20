package farebox.server.estimate;

import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.format.forecast.ChoicesTable;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import farebox.server.account.Roles;
import farebox.server.intake.Intake;
import farebox.server.intake.IntakeSummary;
import farebox.server.intake.Intakes;
import farebox.server.intake.UploadForm;
import farebox.server.scenario.ScenarioSummary;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The REST routes that estimate demand. */
@Path("/api/v1/estimates")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Estimates")
public class EstimateResource {
  private final Intakes intakes;
  private final Estimates estimates;
  private final Scenarios scenarios;

  EstimateResource(Intakes intakes, Estimates estimates, Scenarios scenarios) {
    this.intakes = intakes;
    this.estimates = estimates;
    this.scenarios = scenarios;
  }

  @GET
  @Operation(summary = "List the estimates, newest first")
  public Listing<IntakeSummary> list(@BeanParam Cursor cursor) {
    return intakes.list(Intake.Kind.HISTORY, cursor);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(
      summary = "Start estimating a forecast for a scenario's network from a booking history")
  @RequestBody(ref = "Upload")
  @APIResponseSchema(
      responseCode = "202",
      value = IntakeSummary.class,
      responseDescription = "Queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<IntakeSummary> start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultipartFormDataInput parts) {
    var form = new UploadForm(parts);
    form.allowOnly(List.of("file", "name", "marketShare", "periods"));
    Intake intake = estimates.submit(scenarios.revision(scenario, revision), form);
    return RestResponse.ResponseBuilder.accepted(IntakeSummary.brief(intake))
        .location(URI.create("/api/v1/estimates/" + intake.id()))
        .build();
  }

  @GET
  @Path("{id:\\d+}")
  @Operation(summary = "Get an estimate's status and progress, and in the end its fit")
  public IntakeSummary read(long id) {
    return IntakeSummary.full(intakes.find(Intake.Kind.HISTORY, id));
  }

  @POST
  @Path("{id:\\d+}/save")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Save the forecast as a new scenario on the same network, once")
  @APIResponse(responseCode = "200", description = "The scenario")
  @APIResponse(responseCode = "409", ref = "Problem")
  public ScenarioSummary save(long id) {
    return ScenarioSummary.of(
        scenarios.revision(intakes.save(intakes.find(Intake.Kind.HISTORY, id).id()), null));
  }

  @POST
  @Path("{id:\\d+}/cancel")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Cancel an estimate that is under way")
  @APIResponseSchema(
      responseCode = "202",
      value = IntakeSummary.class,
      responseDescription = "The estimate as it now stands")
  public RestResponse<IntakeSummary> cancel(long id) {
    return RestResponse.accepted(
        IntakeSummary.brief(intakes.cancel(intakes.find(Intake.Kind.HISTORY, id).id())));
  }

  @POST
  @Path("choices")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Fit a multinomial logit to observed choices, and store nothing")
  @RequestBody(ref = "Upload")
  @APIResponse(responseCode = "200", description = "The coefficients")
  @APIResponse(responseCode = "422", ref = "Problem")
  public ChoiceEstimate choices(MultipartFormDataInput parts) {
    Map.Entry<String, byte[]> file = new UploadForm(parts).mainFiles(1).get(0);
    return ChoiceEstimator.estimate(
        ChoicesTable.read(new TableInput(TableFiles.read(file.getKey(), file.getValue()))));
  }
}
