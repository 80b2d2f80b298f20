package farebox.server.run;

import farebox.format.run.ResultTables;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import farebox.server.account.Roles;
import farebox.server.run.view.Baseline;
import farebox.server.run.view.Gains;
import farebox.server.web.Download;
import farebox.server.web.FormDocument;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The REST routes that give a finished run's results, as JSON or as tables. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Runs")
@APIResponse(responseCode = "409", ref = "Problem")
public class ResultResource {
  private static final String ZIP = "application/zip";

  private final Runs runs;

  ResultResource(Runs runs) {
    this.runs = runs;
  }

  @GET
  @Path("{id}/results")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get the results: the object that compare --json prints")
  @APIResponse(responseCode = "200", ref = "Document")
  public byte[] json(long id) {
    return runs.resultJson(runs.find(id));
  }

  @GET
  @Path("{id}/gains")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Get each policy's gain over the run's baseline, or over the one named")
  @APIResponse(responseCode = "200", description = "The gains")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Gains gains(
      long id, @RestQuery @Nullable String baseline, @RestQuery @Nullable String timesAYear) {
    Run run = runs.find(id);
    var asked =
        new FormDocument()
            .fill("baseline", Objects.toString(baseline, ""))
            .fill("timesAYear", Objects.toString(timesAYear, ""));
    Baseline chosen = run.baseline().changedBy(asked);
    asked.throwFaults();
    return Gains.of(runs.result(run), chosen.checked(run.request().policies()));
  }

  @GET
  @Path("{id}/results.csv")
  @Operation(summary = "Get all result tables in one CSV file, or the one named")
  @APIResponse(responseCode = "200", ref = "Csv")
  public Response csv(long id, @RestQuery @Nullable String table) {
    return Download.csv("run-" + id, tables(id), table);
  }

  @GET
  @Path("{id}/results.zip")
  @Operation(summary = "Get the result tables as a zip of CSV files")
  @APIResponse(responseCode = "200", ref = "Zip")
  public Response zip(long id) {
    return Download.of("run-" + id + ".zip", ZIP, Csv.zip(tables(id)));
  }

  @GET
  @Path("{id}/results.xlsx")
  @Operation(summary = "Get the result tables as an Excel workbook")
  @APIResponse(responseCode = "200", ref = "Workbook")
  public Response workbook(long id) {
    return Download.workbook("run-" + id, tables(id));
  }

  private List<Table> tables(long id) {
    return ResultTables.of(runs.result(runs.find(id)));
  }
}
