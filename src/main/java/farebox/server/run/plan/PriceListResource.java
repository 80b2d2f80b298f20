package farebox.server.run.plan;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.explain.Journey;
import farebox.engine.explain.PriceExplainer;
import farebox.engine.explain.PriceTable;
import farebox.engine.explain.SplitTicket;
import farebox.engine.policy.PlanReport;
import farebox.format.run.PriceListTables;
import farebox.format.run.ResultsJson;
import farebox.format.table.Table;
import farebox.server.account.Roles;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.web.Download;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The REST routes that look into one policy's prices: that with the label, or the run's best. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
@APIResponse(responseCode = "409", ref = "Problem")
@APIResponse(responseCode = "422", ref = "Problem")
public class PriceListResource {
  private final Runs runs;
  private final RunPlans plans;

  private record Priced(CompiledScenario scenario, PlanReport plan) {
    PriceTable prices() {
      return new PriceTable(scenario, plan);
    }

    List<SplitTicket> splitTickets() {
      return SplitTicket.allIn(scenario.supply(), prices());
    }
  }

  PriceListResource(Runs runs, RunPlans plans) {
    this.runs = runs;
    this.plans = plans;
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
    Priced priced = priced(id, policy);
    return ResultsJson.write(
        new PriceExplainer(priced.scenario(), priced.plan()).explain(product, period));
  }

  @GET
  @Path("{id}/price-list.csv")
  @Operation(summary = "Get the planned prices of the journeys that match a search")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response priceList(
      long id, @RestQuery @Nullable String policy, @RestQuery @DefaultValue("") String search) {
    Priced priced = priced(id, policy);
    List<Journey> journeys = Journey.matching(priced.scenario().supply(), search);
    return csv(id, PriceListTables.priceList(journeys, priced.prices()));
  }

  @GET
  @Path("{id}/split-tickets")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Get the journeys on which two shorter tickets cost less than the through one")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] splitTickets(long id, @RestQuery @Nullable String policy) {
    return ResultsJson.write(new Listing<>(priced(id, policy).splitTickets(), null));
  }

  @GET
  @Path("{id}/split-tickets.csv")
  @Operation(summary = "Get the same journeys as a table")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response splitTicketsCsv(long id, @RestQuery @Nullable String policy) {
    return csv(id, PriceListTables.splitTickets(priced(id, policy).splitTickets()));
  }

  private static Response csv(long id, Table table) {
    return Download.csv("run-" + id, List.of(table), table.title());
  }

  private Priced priced(long id, @Nullable String policy) {
    Run run = runs.find(id);
    return new Priced(runs.scenario(run), plans.report(run, policy));
  }
}
