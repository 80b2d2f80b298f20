package farebox.server.run;

import farebox.format.run.NameAndNotes;
import farebox.format.run.RunBody;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Roles;
import farebox.server.job.JobStatus;
import farebox.server.web.Cursor;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/** The REST routes that submit, poll and cancel runs. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Runs")
public class RunResource {
  private final Runs runs;

  RunResource(Runs runs) {
    this.runs = runs;
  }

  /** Where a run stands, without its results. */
  public record RunSummary(
      long id,
      JobStatus status,
      double progress,
      String name,
      String notes,
      @Nullable Long sweep,
      long scenario,
      int revision,
      @Nullable String failure,
      @Nullable String engineVersion,
      Instant createdAt,
      @Nullable String createdBy,
      @Nullable Instant finishedAt) {
    static RunSummary of(Run run) {
      return new RunSummary(
          run.id(),
          run.status(),
          run.progress(),
          run.name(),
          run.notes(),
          run.sweep(),
          run.revision().scenario().id(),
          run.revision().number(),
          run.failure(),
          run.engineVersion(),
          run.createdAt(),
          run.createdBy(),
          run.finishedAt());
    }
  }

  @GET
  @Operation(summary = "List the runs, newest first; from and to are days in UTC")
  public Listing<RunSummary> list(@BeanParam Cursor cursor, @BeanParam RunFilter filter) {
    return cursor.page(runs.matching(filter, cursor.before()), Run::id, RunSummary::of);
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Start a run")
  @RequestBody(ref = "Run")
  @APIResponseSchema(responseCode = "202", value = RunSummary.class, responseDescription = "Queued")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<RunSummary> submit(byte[] body) {
    RunBody asked = RunRequestJson.read(body);
    Run run = runs.submit(asked.scenarioId(), asked.revision(), asked.name(), asked.request());
    return ResponseBuilder.accepted(RunSummary.of(run))
        .location(URI.create("/api/v1/runs/" + run.id()))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a run's status and progress")
  @APIResponse(responseCode = "200", description = "The run")
  @APIResponse(responseCode = "404", ref = "Problem")
  public RunSummary read(long id) {
    return RunSummary.of(runs.find(id));
  }

  @GET
  @Path("{id}/request")
  @Operation(summary = "Get what a run was asked, in the form that compare --run reads")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] request(long id) {
    return RunRequestJson.write(runs.find(id).request());
  }

  @POST
  @Path("{id}/cancel")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Cancel a run; one that has ended stays as it is")
  @APIResponseSchema(
      responseCode = "202",
      value = RunSummary.class,
      responseDescription = "The run as it now stands")
  public RestResponse<RunSummary> cancel(long id) {
    runs.cancel(id);
    return RestResponse.accepted(read(id));
  }

  @PATCH
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Change a run's name or notes")
  @RequestBody(ref = "Caption")
  public RunSummary describe(long id, byte[] body) {
    runs.describe(id, NameAndNotes.read(body));
    return read(id);
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Delete a run and its results")
  @APIResponse(responseCode = "204", description = "Deleted")
  @APIResponse(responseCode = "404", ref = "Problem")
  @APIResponse(responseCode = "409", ref = "Problem")
  public void delete(long id) {
    runs.delete(id);
  }
}
