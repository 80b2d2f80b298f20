package farebox.server.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.engine.model.Fault;
import farebox.format.forecast.ChoicesTable;
import farebox.format.forecast.SeasonTables;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import farebox.server.account.Roles;
import farebox.server.estimate.upload.FileColumns;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
import farebox.server.scenario.ScenarioSummary;
import farebox.server.scenario.Scenarios;
import farebox.server.web.Cursor;
import farebox.server.web.Download;
import farebox.server.web.Listing;
import farebox.server.web.UploadForm;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.ArrayList;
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
  /** A fit, and what its reader made of doubtful columns. */
  public record FittedChoices(@JsonUnwrapped ChoiceEstimate estimate, List<String> warnings) {}

  private final Jobs jobs;
  private final Estimates estimates;
  private final Scenarios scenarios;

  EstimateResource(Jobs jobs, Estimates estimates, Scenarios scenarios) {
    this.jobs = jobs;
    this.estimates = estimates;
    this.scenarios = scenarios;
  }

  @GET
  @Operation(summary = "List the estimates, newest first")
  public Listing<JobSummary> list(@BeanParam Cursor cursor) {
    return jobs.list(Estimates.KIND, cursor);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(
      summary =
          "Start estimating demand on a scenario's network from a sales export or a booking history")
  @RequestBody(ref = "Upload")
  @APIResponseSchema(responseCode = "202", value = JobSummary.class, responseDescription = "Queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<JobSummary> start(
      @RestQuery long scenario,
      @RestQuery @Nullable Integer revision,
      MultipartFormDataInput parts) {
    var form = new EstimateForm(new UploadForm(parts));
    form.refuseUnknownParts();
    Job job = estimates.submit(scenarios.revision(scenario, revision), form);
    return RestResponse.ResponseBuilder.accepted(JobSummary.brief(job))
        .location(URI.create("/api/v1/estimates/" + job.id()))
        .build();
  }

  @GET
  @Path("{id:\\d+}")
  @Operation(summary = "Get an estimate's status and progress, and in the end its fit")
  public JobSummary read(long id) {
    return JobSummary.full(jobs.find(Estimates.KIND, id));
  }

  @POST
  @Path("{id:\\d+}/save")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Save the forecast, or that of one travel date, as a new scenario, once")
  @APIResponse(responseCode = "200", description = "The scenario")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public ScenarioSummary save(long id, @RestQuery @Nullable String date) {
    return ScenarioSummary.of(
        scenarios.revision(estimates.save(jobs.find(Estimates.KIND, id).id(), date), null));
  }

  @GET
  @Path("{id:\\d+}/forecast")
  @Operation(summary = "Get the seats expected on the coming dates, by product")
  @APIResponse(responseCode = "200", description = "The forecast")
  @APIResponse(responseCode = "409", ref = "Problem")
  public SeasonArchive.SeatsForecast forecast(long id) {
    return SeasonArchive.of(jobs.find(Estimates.KIND, id)).forecast();
  }

  @GET
  @Path("{id:\\d+}/forecast.csv")
  @Produces(Download.CSV)
  @Operation(summary = "Download the seats expected on the coming dates")
  @APIResponse(responseCode = "200", ref = "Csv")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response forecastCsv(long id) {
    return Download.csv("forecast-" + id + ".csv", SeasonTables.forecast(forecast(id).forecast()));
  }

  @GET
  @Path("{id:\\d+}/forecast.xlsx")
  @Produces(Excel.MEDIA_TYPE)
  @Operation(summary = "Download the forecast and what was learnt, as a workbook")
  @APIResponse(responseCode = "200", ref = "Workbook")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response forecastWorkbook(long id) {
    List<Table> tables = new ArrayList<>(List.of(SeasonTables.forecast(forecast(id).forecast())));
    tables.addAll(SeasonTables.report(SeasonEstimate.of(jobs.find(Estimates.KIND, id)).season()));
    return Download.workbook("forecast-" + id, tables);
  }

  @POST
  @Path("columns")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Show how the columns of a sales export would be read, and store nothing")
  @RequestBody(ref = "Upload")
  @APIResponse(responseCode = "200", description = "The columns of each file")
  @APIResponse(responseCode = "422", ref = "Problem")
  public List<FileColumns> columns(MultipartFormDataInput parts) {
    var form = new EstimateForm(new UploadForm(parts));
    form.refuseUnknownParts();
    return form.exports().columns();
  }

  @POST
  @Path("{id:\\d+}/cancel")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Cancel an estimate that is under way")
  @APIResponseSchema(
      responseCode = "202",
      value = JobSummary.class,
      responseDescription = "The estimate as it now stands")
  public RestResponse<JobSummary> cancel(long id) {
    return RestResponse.accepted(JobSummary.brief(jobs.cancel(jobs.find(Estimates.KIND, id).id())));
  }

  @POST
  @Path("choices")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Fit a multinomial logit to observed choices, and store nothing")
  @RequestBody(ref = "Upload")
  @APIResponse(responseCode = "200", description = "The coefficients")
  @APIResponse(responseCode = "422", ref = "Problem")
  public FittedChoices choices(MultipartFormDataInput parts) {
    Map.Entry<String, byte[]> file = new UploadForm(parts).mainFiles(1).get(0);
    var input = new TableInput(TableFiles.read(file.getKey(), file.getValue()));
    ChoiceEstimate estimate = ChoiceEstimator.estimate(ChoicesTable.read(input));
    return new FittedChoices(estimate, input.warnings().stream().map(Fault::toString).toList());
  }
}
