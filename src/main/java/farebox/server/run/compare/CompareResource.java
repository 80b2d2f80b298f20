package farebox.server.run.compare;

import farebox.engine.model.InvalidInputException;
import farebox.format.run.ResultTables;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import farebox.server.account.Roles;
import farebox.server.run.Runs;
import farebox.server.run.compare.CompareView.ComparedPolicy;
import farebox.server.web.Download;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The REST routes that set finished runs side by side. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
@APIResponse(responseCode = "409", ref = "Problem")
public class CompareResource {
  private final Runs runs;

  CompareResource(Runs runs) {
    this.runs = runs;
  }

  /** Every policy of every run, and the runs' inputs in the order of their ids. */
  public record RunComparison(
      String verdict,
      List<Long> runs,
      List<ComparedPolicy> standings,
      List<CompareView.InputRow> inputs) {}

  @GET
  @Path("comparison")
  @Operation(summary = "Compare two runs or more")
  @APIResponse(responseCode = "200", description = "The comparison")
  public RunComparison json(@RestQuery("run") List<Long> ids) {
    CompareView view = CompareView.of(ids, runs);
    if (view.sides().size() < 2) {
      throw new InvalidInputException(
          "run", "A comparison needs two runs or more.", "Name them as in ?run=1&run=2.");
    }
    return new RunComparison(
        view.verdict(),
        view.sides().stream().map(side -> side.run().id()).toList(),
        view.standings(),
        view.inputs());
  }

  @GET
  @Path("comparison.csv")
  @Operation(summary = "Get a comparison's tables in one CSV file, or the one named")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response csv(@RestQuery("run") List<Long> ids, @RestQuery @Nullable String table) {
    return Download.csv("comparison", tables(json(ids)), table);
  }

  @GET
  @Path("comparison.xlsx")
  @Operation(summary = "Get a comparison's tables as an Excel workbook")
  @APIResponse(responseCode = "200", ref = "Workbook")
  public Response workbook(@RestQuery("run") List<Long> ids) {
    return Download.workbook("comparison", tables(json(ids)));
  }

  private static List<Table> tables(RunComparison comparison) {
    TableBuilder<ComparedPolicy> standings =
        Table.of("Policies", comparison.standings())
            .number("Run", ComparedPolicy::run)
            .text("Run name", ComparedPolicy::runName)
            .text("Currency", ComparedPolicy::currency);
    ResultTables.withFigures(standings, ComparedPolicy::result, true)
        .number("Difference to best", one -> one.differenceToBest().mean())
        .number("Difference to best standard error", one -> one.differenceToBest().standardError())
        .text("Within the noise", one -> one.withinNoise() ? "yes" : "no");
    TableBuilder<CompareView.InputRow> inputs =
        Table.of("Inputs", comparison.inputs()).text("Input", CompareView.InputRow::name);
    List<Long> ids = comparison.runs();
    ids.forEach(id -> inputs.text("Run " + id, row -> row.values().get(ids.indexOf(id))));
    return List.of(standings.build(), inputs.build());
  }
}
