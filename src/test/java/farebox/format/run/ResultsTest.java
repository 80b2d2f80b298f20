package farebox.format.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.engine.Fixtures;
import farebox.engine.method.Settings;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.PolicyResult;
import farebox.engine.run.RunRequest;
import farebox.engine.run.RunResult;
import farebox.engine.run.Runner;
import farebox.engine.simulation.Conditions;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.table.Cell;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultsTest {

  /** Scripts and stored results depend on these names. Add to them; never rename or remove one. */
  private static final String CONTRACT =
      """
      scenario currency replications seed best daysBefore
      bound: id value
      baseline: mean standardError
      results: policy label gapPercent opportunityPercent loadFactor congestion fullLegShare
      results: tickets meanPrice oversold solveSeconds simulateSeconds bookingCurve
      results.profit: mean standardError
      results.revenue: mean standardError
      results.coachCost: mean standardError
      results.standingPenalty: mean standardError
      results.differenceToBest: mean standardError
      results.profitSpread: min lowerQuartile median upperQuartile max
      results.differences: against profit.mean profit.standardError widestReplication
      results.coaches: service reserved unreserved
      results.coaches.formations: reserved unreserved share
      results.legs: leg service from to cabin reservedPassengers reservedSeats unreservedPassengers
      results.legs: unreservedSeats standing loadFactor congestion seatsByFareClass
      results.journeys: product tickets meanPrice fares.price fares.tickets
      results.journeys.pricePath: price openShare
      results.customers: firstChoice moved left uninterested
      results.plan: objective notes warnings
      results.plan.prices: product period price
      results.plan.bidPrices: leg cabin value
      results.plan.coaches: service reserved unreserved
      results.plan.bookingLimits: leg cabin fareClass seats protectedSeats
      results.plan.seatValues: leg cabin daysBefore seatsLeft values
      """;

  private static final RunResult COMPARISON = compare();

  @Test
  void keepsItsFieldNames() throws IOException {
    assertThat(fields("", RunResult.class))
        .containsAll(CONTRACT.lines().flatMap(ResultsTest::paths).toList());
    assertThat(
            new ObjectMapper()
                .readTree(ResultsJson.write(COMPARISON))
                .at("/results/0/profit/mean")
                .asDouble())
        .isEqualTo(COMPARISON.results().get(0).profit().mean());
  }

  @Test
  void isReadBackToTheDigit() {
    assertThat(ResultsJson.read(ResultsJson.write(COMPARISON))).isEqualTo(COMPARISON);
  }

  @Test
  void readsWhatAnotherVersionStored() {
    String json =
        new String(ResultsJson.write(COMPARISON), UTF_8).replace("\"journeys\"", "\"later\"");

    assertThat(ResultsJson.read(json.getBytes(UTF_8)).results())
        .allMatch(result -> result.journeys().isEmpty());
  }

  @Test
  void theWorkbookHoldsCoachesAndCongestionByTrainAndLeg() {
    List<Table> tables =
        TableFiles.read("results.xlsx", Excel.write(ResultTables.of(COMPARISON))).all();
    PolicyResult second = COMPARISON.results().get(1);

    assertThat(column(tables, "Policies", "Profit"))
        .hasSize(2)
        .endsWith(Cell.of(second.profit().mean()));
    assertThat(column(tables, "Coaches", "Reserved coaches"))
        .hasSize(2 * 5)
        .endsWith(Cell.of(second.coaches().get(4).reserved()));
    assertThat(column(tables, "Legs", "Congestion"))
        .hasSize(2 * 20)
        .endsWith(Cell.of(second.legs().get(19).congestion()));
  }

  @Test
  void aLabelStaysTextInCsv() {
    String csv = new String(Csv.writeAsOne(ResultTables.of(COMPARISON)), UTF_8);

    assertThat(csv).contains("Legs,'=1+1,").doesNotContain(",=1+1");
  }

  private static RunResult compare() {
    List<PolicyChoice> policies =
        List.of(
            PolicyChoice.of("static-fixed"),
            new PolicyChoice("static-flexible", "=1+1", Settings.DEFAULTS));
    return new Runner(
            Fixtures.indexed("shinkansen-low"),
            new RunRequest(policies, 5, 1, Conditions.AS_FORECAST))
        .run(Workers.SERIAL, Progress.NONE);
  }

  private static List<Cell> column(List<Table> tables, String name, String heading) {
    Table table = tables.stream().filter(each -> each.isCalled(name)).findFirst().orElseThrow();
    int column = table.rows().get(0).indexOf(Cell.of(heading));
    return IntStream.range(1, table.rows().size())
        .mapToObj(row -> table.cell(row, column))
        .toList();
  }

  private static Stream<String> paths(String line) {
    int colon = line.indexOf(':');
    String prefix = colon < 0 ? "." : "." + line.substring(0, colon) + ".";
    return Arrays.stream(line.substring(colon + 1).strip().split(" ")).map(name -> prefix + name);
  }

  private static List<String> fields(String path, Type type) {
    if (type instanceof ParameterizedType list) {
      return fields(path, list.getActualTypeArguments()[0]);
    }
    RecordComponent[] components = ((Class<?>) type).getRecordComponents();
    return components == null
        ? List.of(path)
        : Arrays.stream(components)
            .flatMap(each -> fields(path + "." + each.getName(), each.getGenericType()).stream())
            .toList();
  }
}
