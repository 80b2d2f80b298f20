package farebox.server.line.season;

import farebox.engine.report.LineReport;
import farebox.engine.season.Alert;
import farebox.format.document.JsonTree;
import farebox.format.season.ReportTables;
import farebox.server.account.Roles;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.web.Download;
import farebox.server.web.FormDocument;
import farebox.server.web.Listing;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The REST routes for what needs action, the report and its budget, and the price tests. */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Lines")
public class SeasonResource {

  private final Lines lines;
  private final LineAlerts alerts;
  private final Reports reports;
  private final PriceTests tests;

  SeasonResource(Lines lines, LineAlerts alerts, Reports reports, PriceTests tests) {
    this.lines = lines;
    this.alerts = alerts;
    this.reports = reports;
    this.tests = tests;
  }

  /** Something that needs action, with roughly the money that it concerns. */
  public record AlertSummary(
      String kind,
      String service,
      LocalDate date,
      double stake,
      String sentence,
      String suggestion) {

    static AlertSummary of(Alert alert) {
      return new AlertSummary(
          alert.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
          alert.service(),
          alert.date(),
          alert.stake(),
          alert.sentence(),
          alert.suggestion());
    }
  }

  /** The tests so far, newest first, and the weeks that a new one needs. */
  public record Tests(List<PriceTests.Summary> items, List<PriceTests.Need> needs) {}

  /** The dates of a report, as they were typed. */
  public record Range(
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @RestQuery @Nullable Integer daysAhead,
      @Context UriInfo address) {}

  @GET
  @Path("alerts")
  @Operation(summary = "List what needs action, the largest stake first")
  public Listing<AlertSummary> alerts(long id) {
    return new Listing<>(
        alerts.of(lines.find(id)).open().stream().map(AlertSummary::of).toList(), null);
  }

  @GET
  @Path("report")
  @Operation(summary = "Get the figures of a range of travel dates; by default those of last week")
  @APIResponse(responseCode = "200", description = "The report")
  @APIResponse(responseCode = "422", ref = "Problem")
  public LineReport report(long id, @BeanParam Range range) {
    Line line = lines.find(id);
    return reports.of(
        line, reports.request(line, new FormDocument(range.address().getQueryParameters())));
  }

  @GET
  @Path("report.{format:csv|xlsx}")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Get the report as CSV or a workbook")
  @APIResponse(responseCode = "200", description = "The report's tables")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Response reportFile(long id, String format, @BeanParam Range range) {
    LineReport report = report(id, range);
    String name = lines.find(id).name() + "-" + report.firstDate() + "-" + report.lastDate();
    return format.equals("csv")
        ? Download.csv(name, ReportTables.of(report), null)
        : Download.workbook(name, ReportTables.of(report));
  }

  @GET
  @Path("budget")
  @Operation(summary = "Get the revenue that is budgeted for each month")
  public Map<YearMonth, Double> budget(long id) {
    return reports.budget(lines.find(id));
  }

  @PATCH
  @Path("budget")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Set the budget of some months")
  @RequestBody(ref = "Budget")
  @APIResponse(responseCode = "200", description = "The whole budget")
  @APIResponse(responseCode = "422", ref = "Problem")
  public Map<YearMonth, Double> setBudget(long id, byte[] body) {
    reports.setBudget(id, JsonTree.parse(body));
    return budget(id);
  }

  @GET
  @Path("tests")
  @Operation(summary = "List the price tests with their gains, and the weeks that a new one needs")
  public Tests tests(long id) {
    Line line = lines.find(id);
    return new Tests(tests.of(line), tests.needs(line));
  }

  @POST
  @Path("tests")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Start a price test against a baseline")
  @RequestBody(ref = "PriceTest")
  @APIResponseSchema(
      responseCode = "201",
      value = PriceTests.Summary.class,
      responseDescription = "Started")
  @APIResponse(responseCode = "409", ref = "Problem")
  @APIResponse(responseCode = "422", ref = "Problem")
  public RestResponse<PriceTests.Summary> start(long id, byte[] body) {
    return RestResponse.status(RestResponse.Status.CREATED, tests.start(id, JsonTree.parse(body)));
  }

  @DELETE
  @Path("tests/{test}")
  @RolesAllowed(Roles.ANALYST)
  @Operation(summary = "Stop a price test; it stays in the list")
  @APIResponse(responseCode = "200", description = "Stopped, now or before")
  @APIResponse(responseCode = "404", ref = "Problem")
  public PriceTests.Summary stop(long id, long test) {
    return tests.stop(id, test);
  }
}
