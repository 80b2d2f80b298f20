package farebox.server.line.publication;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.forecast.SeasonReport;
import farebox.format.forecast.SeasonTables;
import farebox.format.run.ResultsJson;
import farebox.format.season.ControlsFile;
import farebox.server.account.Roles;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.web.Download;
import farebox.server.web.HttpProblem;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The REST routes from which a sales system takes a line's controls, and an analyst its forecast.
 */
@Path("/api/v1/lines/{id}")
@RolesAllowed(Roles.VIEWER)
@Tag(name = "Lines")
public class ControlsResource {

  /** The header that names the version of the controls, for a later request's {@code since}. */
  private static final String VERSION = "Controls-Version";

  private final Lines lines;
  private final LineControls controls;
  private final Clock clock;

  ControlsResource(Lines lines, LineControls controls, Clock clock) {
    this.lines = lines;
    this.controls = controls;
    this.clock = clock;
  }

  /** The forecast as JSON, with what the model of the nearest dates has learnt. */
  public record Forecast(List<ForecastRow> forecast, SeasonReport report) {}

  @GET
  @Path("controls")
  @Operation(
      summary =
          "Get the fares and seat limits of every date on sale, or those changed since a version or time")
  @APIResponse(
      responseCode = "200",
      description = "The controls, with their version in Controls-Version")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response json(long id, @RestQuery @Nullable String since) {
    return controls(id, FileFormat.JSON, since);
  }

  @GET
  @Path("controls.{format:csv|xlsx|json}")
  @Operation(summary = "Get the controls as CSV, a workbook or JSON")
  @APIResponse(
      responseCode = "200",
      description = "The controls, with their version in Controls-Version")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response file(long id, String format, @RestQuery @Nullable String since) {
    return controls(id, FileFormat.of(format), since);
  }

  private Response controls(long id, FileFormat format, @Nullable String since) {
    Line line = lines.find(id);
    ControlsFile file = controls.onSale(line, since);
    controls.markFetched(line);
    return Response.fromResponse(format.answer(line.name() + "-controls", file))
        .header(VERSION, line.version())
        .build();
  }

  @GET
  @Path("forecast")
  @Operation(
      summary =
          "Get the final seats that are expected on each date on sale, and what the model has learnt")
  @APIResponse(responseCode = "200", description = "The forecast")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response forecast(long id) {
    return forecastFile(id, "json");
  }

  @GET
  @Path("forecast.{format:csv|xlsx|json}")
  @Operation(summary = "Get the forecast as CSV, a workbook or JSON")
  @APIResponse(responseCode = "200", description = "The forecast")
  @APIResponse(responseCode = "409", ref = "Problem")
  public Response forecastFile(long id, String format) {
    Line line = lines.find(id);
    LocalDate today = line.today(clock.instant());
    List<LineForecast> parts = LineForecast.of(id);
    if (parts.isEmpty()) {
      throw HttpProblem.of(
              409, "no-forecast", "The line has too few sales to forecast from. Upload its sales.")
          .exception();
    }
    List<ForecastRow> rows =
        parts.stream()
            .flatMap(part -> part.archive().forecast().forecast().stream())
            .filter(row -> !row.date().isBefore(today))
            .sorted(Comparator.comparing(ForecastRow::date))
            .toList();
    SeasonReport report = parts.get(0).report();
    String name = line.name() + "-forecast";
    return switch (FileFormat.of(format)) {
      case CSV -> Download.csv(name + ".csv", SeasonTables.forecast(rows));
      case XLSX ->
          Download.workbook(
              name,
              Stream.concat(
                      Stream.of(SeasonTables.forecast(rows)), SeasonTables.report(report).stream())
                  .toList());
      case JSON ->
          Response.ok(ResultsJson.write(new Forecast(rows, report)), MediaType.APPLICATION_JSON)
              .build();
    };
  }
}
