package farebox.server.run.plan;

import farebox.engine.forecast.HistoryRecorder;
import farebox.engine.run.Replay;
import farebox.format.run.ResultsJson;
import farebox.format.run.WhatIfTables;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.Download;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The REST routes that play a finished run's replications again. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
@APIResponse(responseCode = "409", ref = "Problem")
public class ReplayResource {
  private final Runs runs;
  private final RunPlans plans;

  ReplayResource(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
  }

  /** Two labels, by default the best policy's and the next one's, and a replication's number. */
  public record Asked(
      @RestQuery @Nullable String policy,
      @RestQuery @Nullable String against,
      @RestQuery @Nullable String replication) {}

  @GET
  @Path("{id}/replay")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replay a replication; by default the one in which two policies differ most")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] json(long id, @BeanParam Asked asked) {
    return ResultsJson.write(replay(id, asked));
  }

  @GET
  @Path("{id}/replay.csv")
  @Operation(summary = "Get a replay's tables in one CSV file, or the one named")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response csv(long id, @BeanParam Asked asked, @RestQuery @Nullable String table) {
    return Download.csv("run-" + id + "-replay", WhatIfTables.of(replay(id, asked)), table);
  }

  @GET
  @Path("{id}/history.csv")
  @Operation(
      summary = "Get a policy's simulated bookings and offers, as a synthetic booking history")
  @APIResponse(responseCode = "200", ref = "Csv")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Response history(
      long id,
      @RestQuery @Nullable String policy,
      @RestQuery @DefaultValue("" + HistoryRecorder.USUAL_DEPARTURES) int departures,
      @RestQuery @Nullable String table) {
    Run run = runs.find(id);
    return Download.csv(
        "run-" + id + "-synthetic-history",
        plans.history(run, plans.position(run, policy), departures),
        table);
  }

  private Replay replay(long id, Asked asked) {
    Run run = runs.find(id);
    return plans.replay(
        run,
        plans.position(run, asked.policy()),
        asked.against() == null ? -1 : plans.position(run, asked.against()),
        asked.replication());
  }
}
