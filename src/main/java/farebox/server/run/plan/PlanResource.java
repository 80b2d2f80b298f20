package farebox.server.run.plan;

import farebox.engine.explain.Journey;
import farebox.engine.explain.PriceExplainer;
import farebox.format.run.PlanTables;
import farebox.format.run.PriceListTables;
import farebox.format.run.ResultsJson;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.Download;
import farebox.server.web.Listing;
import farebox.server.web.Query;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The REST routes that give one policy's plan: that with the given label, or else the run's best.
 */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
@APIResponse(responseCode = "409", ref = "Problem")
@APIResponse(responseCode = "422", ref = "Problem")
public class PlanResource {
  private final Runs runs;
  private final RunPlans plans;

  PlanResource(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
  }

  @GET
  @Path("{id}/plan")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get a policy's plan: prices, booking limits, bid prices and coaches")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] json(long id, @RestQuery @Nullable String policy) {
    return ResultsJson.write(plans.report(runs.find(id), policy));
  }

  @GET
  @Path("{id}/plan.csv")
  @Operation(summary = "Get all tables of a policy's plan in one CSV file, or the one named")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response csv(
      long id, @RestQuery @Nullable String policy, @RestQuery @Nullable String table) {
    return Download.csv(
        "run-" + id + "-plan", PlanTables.of(plans.report(runs.find(id), policy)), table);
  }

  @GET
  @Path("{id}/offers")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get what a policy has on sale at a time, with so many seats left")
  @Parameter(
      name = "daysBefore",
      in = ParameterIn.QUERY,
      description = "By default, when sales open")
  @Parameter(
      name = "seatsLeft",
      in = ParameterIn.QUERY,
      description = "On every leg; seatsLeft.LEG and seatsLeft.LEG.CABIN set one. By default, all")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] offers(long id, @RestQuery @Nullable String policy, UriInfo address) {
    Run run = runs.find(id);
    return ResultsJson.write(plans.offers(run, plans.position(run, policy), new Query(address)));
  }

  @GET
  @Path("{id}/why")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Explain a product's planned price in a period, counted from 0")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] why(
      long id,
      @RestQuery @Nullable String policy,
      @RestQuery @DefaultValue("") String product,
      @RestQuery @DefaultValue("0") int period) {
    Run run = runs.find(id);
    return ResultsJson.write(
        new PriceExplainer(runs.scenario(run), plans.report(run, policy)).explain(product, period));
  }

  @GET
  @Path("{id}/price-list.csv")
  @Operation(summary = "Get the planned prices of the journeys that match a search")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response priceList(
      long id, @RestQuery @Nullable String policy, @RestQuery @DefaultValue("") String search) {
    Run run = runs.find(id);
    List<Journey> journeys = Journey.matching(runs.scenario(run).supply(), search);
    return Download.csv(
        "run-" + id + "-price-list.csv",
        PriceListTables.priceList(journeys, plans.prices(run, policy)));
  }

  @GET
  @Path("{id}/split-tickets")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Get the journeys on which two shorter tickets cost less than the through one")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] splitTickets(long id, @RestQuery @Nullable String policy) {
    return ResultsJson.write(new Listing<>(plans.splitTickets(runs.find(id), policy), null));
  }

  @GET
  @Path("{id}/split-tickets.csv")
  @Operation(summary = "Get the same journeys as a table")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response splitTicketsCsv(long id, @RestQuery @Nullable String policy) {
    return Download.csv(
        "run-" + id + "-split-tickets.csv",
        PriceListTables.splitTickets(plans.splitTickets(runs.find(id), policy)));
  }
}
