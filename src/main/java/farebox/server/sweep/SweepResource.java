package farebox.server.sweep;

import farebox.engine.sweep.SweepResult;
import farebox.format.run.NameAndNotes;
import farebox.format.run.ResultsJson;
import farebox.format.run.RunBody;
import farebox.format.run.SweepBody;
import farebox.format.run.WhatIfTables;
import farebox.server.account.Roles;
import farebox.server.job.JobStatus;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.Cursor;
import farebox.server.web.Download;
import farebox.server.web.FormDocument;
import farebox.server.web.HttpProblem;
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
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The REST routes that submit, poll, cancel and export sweeps. */
@Path("/api/v1/sweeps")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Sweeps")
public class SweepResource {
  private final Sweeps sweeps;
  private final Runs runs;

  SweepResource(Sweeps sweeps, Runs runs) {
    this.sweeps = sweeps;
    this.runs = runs;
  }

  /** Where a sweep stands, without its results. It has one run for each value. */
  public record SweepSummary(
      long id,
      JobStatus status,
      double progress,
      String name,
      String notes,
      long scenario,
      int revision,
      String parameter,
      List<Double> values,
      List<Long> runs,
      @Nullable String failure,
      @Nullable String createdBy,
      Instant createdAt) {

    static SweepSummary of(SweepState state) {
      Sweep sweep = state.sweep();
      return new SweepSummary(
          sweep.id(),
          state.status(),
          state.progress(),
          sweep.name(),
          sweep.notes(),
          sweep.revision().scenario().id(),
          sweep.revision().number(),
          sweep.parameter().id(),
          state.values(),
          state.runs().stream().map(Run::id).toList(),
          state.failure(),
          sweep.createdBy(),
          sweep.createdAt());
    }
  }

  @GET
  @Operation(summary = "List the sweeps, newest first")
  public Listing<SweepSummary> list(@BeanParam Cursor cursor) {
    return cursor.page(
        sweeps.before(cursor.before()),
        Sweep::id,
        sweep -> SweepSummary.of(sweeps.withRuns(sweep)));
  }

  @POST
  @RolesAllowed(Roles.ANALYST)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Start a sweep")
  @RequestBody(ref = "Sweep")
  @APIResponseSchema(
      responseCode = "202",
      value = SweepSummary.class,
      responseDescription = "Queued")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<SweepSummary> submit(byte[] body) {
    SweepBody asked = SweepBody.read(body);
    RunBody run = asked.run();
    long id = sweeps.submit(run.scenarioId(), run.revision(), run.name(), asked.request()).id();
    return RestResponse.ResponseBuilder.accepted(read(id))
        .location(URI.create("/api/v1/sweeps/" + id))
        .build();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a sweep's status and progress")
  public SweepSummary read(long id) {
    return SweepSummary.of(sweeps.find(id));
  }

  @PATCH
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Change a sweep's name or notes")
  @RequestBody(ref = "Caption")
  public SweepSummary describe(long id, byte[] body) {
    sweeps.describe(id, NameAndNotes.read(body));
    return read(id);
  }

  @POST
  @Path("{id}/cancel")
  @RolesAllowed(Roles.ANALYST)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Cancel those of a sweep's runs that have not ended")
  @APIResponseSchema(
      responseCode = "202",
      value = SweepSummary.class,
      responseDescription = "The sweep as it now stands")
  public RestResponse<SweepSummary> cancel(long id) {
    runs.cancelSweep(id);
    return RestResponse.accepted(read(id));
  }

  @GET
  @Path("{id}/results")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get the figures at each value, and what they say together")
  @APIResponse(responseCode = "200", ref = "Document")
  @APIResponse(responseCode = "409", ref = "Problem")
  public byte[] json(long id, @RestQuery @Nullable String congestion) {
    return ResultsJson.write(result(id, congestion));
  }

  @GET
  @Path("{id}/results.csv")
  @Operation(summary = "Get all of a sweep's tables in one CSV file, or the one named")
  @APIResponse(responseCode = "200", ref = "Csv")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response csv(
      long id, @RestQuery @Nullable String congestion, @RestQuery @Nullable String table) {
    return Download.csv("sweep-" + id, WhatIfTables.of(result(id, congestion)), table);
  }

  @GET
  @Path("{id}/results.xlsx")
  @Operation(summary = "Get a sweep's tables as an Excel workbook")
  @APIResponse(responseCode = "200", ref = "Workbook")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response workbook(long id, @RestQuery @Nullable String congestion) {
    return Download.workbook("sweep-" + id, WhatIfTables.of(result(id, congestion)));
  }

  private SweepResult result(long id, @Nullable String congestion) {
    double limit =
        FormDocument.readOne(
            "congestion",
            congestion,
            field ->
                field.isBlank()
                    ? SweepResult.DEFAULT_CONGESTION_LIMIT
                    : field.number(0, Double.POSITIVE_INFINITY));
    SweepState state = sweeps.find(id);
    String detail = "Sweep %d is %s, so it has no results.".formatted(id, state.status().word());
    return sweeps
        .result(state, limit)
        .filter(found -> !state.status().isUnderWay())
        .orElseThrow(() -> HttpProblem.of(409, "no-results", detail).exception());
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Delete a sweep and its runs")
  @APIResponse(responseCode = "204", description = "Deleted")
  @APIResponse(responseCode = "404", ref = "Problem")
  public void delete(long id) {
    sweeps.delete(id);
  }
}
