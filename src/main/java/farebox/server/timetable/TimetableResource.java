package farebox.server.timetable;

import farebox.format.timetable.ImportField;
import farebox.format.timetable.ImportRequest;
import farebox.server.account.Roles;
import farebox.server.job.Job;
import farebox.server.job.JobSummary;
import farebox.server.job.Jobs;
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
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The REST routes that import timetables. */
@Path("/api/v1/timetable-imports")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Timetables")
public class TimetableResource {
  private final Jobs jobs;
  private final Timetables timetables;

  TimetableResource(Jobs jobs, Timetables timetables) {
    this.jobs = jobs;
    this.timetables = timetables;
  }

  @GET
  @Operation(summary = "List the timetable imports, newest first")
  public Listing<JobSummary> list(@BeanParam Cursor cursor) {
    return jobs.list(Timetables.KIND, cursor);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Start making a scenario of a timetable")
  @RequestBody(ref = "Upload")
  @APIResponseSchema(responseCode = "202", value = JobSummary.class, responseDescription = "Queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<JobSummary> start(MultipartFormDataInput parts) {
    var form = new UploadForm(parts);
    Job job = jobs.submit(Timetables.KIND, form.mainFiles(1), null, request(form));
    return RestResponse.ResponseBuilder.accepted(JobSummary.brief(job))
        .location(URI.create("/api/v1/timetable-imports/" + job.id()))
        .build();
  }

  @POST
  @Path("preview")
  @RolesAllowed(Roles.ANALYST)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Say what an import would give, and store nothing")
  @RequestBody(ref = "Upload")
  @APIResponse(
      responseCode = "200",
      description = "The counts, the warnings and the largest markets")
  @APIResponse(responseCode = "422", ref = "Problem")
  public ImportPreview preview(MultipartFormDataInput parts) {
    var form = new UploadForm(parts);
    return ImportPreview.of(Timetables.read(form.mainFiles(1).get(0), request(form)));
  }

  @GET
  @Path("{id:\\d+}")
  @Operation(summary = "Get an import's status and progress, and in the end its scenario")
  public JobSummary read(long id) {
    return JobSummary.full(jobs.find(Timetables.KIND, id));
  }

  @GET
  @Path("{id:\\d+}/itineraries.csv")
  @Produces("text/csv")
  @Operation(summary = "Get the itineraries with their attributes and fallback fares")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response itineraries(long id) {
    byte[] kept = jobs.find(Timetables.KIND, id).output();
    return Download.of(
        "itineraries-" + id + ".csv",
        Download.CSV,
        kept == null ? timetables.itineraries(id) : kept);
  }

  @POST
  @Path("{id:\\d+}/cancel")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Cancel an import that is under way")
  @APIResponseSchema(
      responseCode = "202",
      value = JobSummary.class,
      responseDescription = "The import as it now stands")
  public RestResponse<JobSummary> cancel(long id) {
    return RestResponse.accepted(
        JobSummary.brief(jobs.cancel(jobs.find(Timetables.KIND, id).id())));
  }

  private static ImportRequest request(UploadForm form) {
    form.allowOnly(
        Stream.concat(Stream.of("file"), Arrays.stream(ImportField.values()).map(ImportField::key))
            .toList());
    return Timetables.withFiles(Timetables.withTexts(ImportRequest.DEFAULTS, form), form);
  }
}
