package farebox.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.model.Scenario;
import farebox.format.ScenarioFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastCommandTest {
  /** Day 100 of the synthetic operator, two days before Good Friday. */
  private static final String AS_OF = " --time-zone UTC --as-of 2025-04-16T00:00";

  @TempDir static Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeAll
  static void export() {
    var operator = new SyntheticOperator();
    operator.cancelledShare = 0.1;
    operator.writeSales(folder.resolve("sales.csv"), 100);
    operator.writeSales(folder.resolve("later.csv"), 130);
    ScenarioFiles.write(folder.resolve("line.json"), operator.lineWithTokenForecast());
  }

  private int forecast(String arguments) {
    String line = "forecast " + arguments.replace("@", folder + "/") + AS_OF;
    return Main.run(new PrintWriter(out), new PrintWriter(err), line.split(" "));
  }

  @Test
  void writesOnePlainTableAndReadsNothingAfterItsTime() throws IOException {
    assertThat(forecast("--sales @sales.csv --days 10 --out @then.csv"))
        .as(err.toString())
        .isZero();
    assertThat(forecast("--sales @later.csv --days 10 --out @replayed.csv")).isZero();

    List<String> rows = Files.readAllLines(folder.resolve("then.csv"));
    assertThat(rows.get(0))
        .isEqualTo("Travel date,Product,Service,From,To,Cabin,Booked,Expected,Low,High");
    assertThat(rows).hasSize(1 + 10 * 6).last().asString().startsWith("2025-04-25,");
    assertThat(Files.readAllLines(folder.resolve("replayed.csv")))
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  @Test
  void writesTheScenarioOfADateAndABacktest() {
    int status =
        forecast(
            "@line.json --sales @sales.csv --backtest --scenario-for 2025-05-02 --scenario-out @friday.json");

    assertThat(status).as(err.toString()).isZero();
    Scenario friday = ScenarioFiles.read(folder.resolve("friday.json")).scenario();
    assertThat(friday.name()).isEqualTo("Synthetic coaches, 2025-05-02");
    assertThat(friday.forecast().segments()).hasSize(6);
    assertThat(out.toString())
        .contains("Additive pickup, 4 weeks", "of the best rule's error", "less than a year");
  }

  @ParameterizedTest
  @CsvSource({
    "2027-04-17, from 2025-01-06 to 2027-04-16",
    "2025-01-05, say nothing",
    "2025-05-01, No service runs"
  })
  void refusesTheScenarioOfADateWithoutDemand(String date, String message) throws IOException {
    Files.writeString(folder.resolve("strike.csv"), "Date,Event,Factor\n2025-05-01,Strike,0\n");

    int status =
        forecast(
            "@line.json --sales @sales.csv --events @strike.csv --scenario-out @no.json --scenario-for "
                + date);

    assertThat(status).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(folder.resolve("no.json")).doesNotExist();
  }

  @Test
  void gzipsTheTable() throws IOException {
    assertThat(forecast("--sales @sales.csv --days 1 --out @packed.csv.gz")).isZero();

    try (var in = new GZIPInputStream(Files.newInputStream(folder.resolve("packed.csv.gz")))) {
      assertThat(in).asString(UTF_8).contains("Travel date,Product,Service");
    }
  }

  @Test
  void takesHolidaysAndAnAnalystsElasticity() throws IOException {
    assertThat(forecast("--sales @sales.csv --holidays DE-BY --elasticity 1.8,0.9 --json"))
        .as(err.toString())
        .isZero();

    JsonNode answer = new ObjectMapper().readTree(out.toString());
    assertThat(answer.at("/forecast/0/date").asText()).isEqualTo("2025-04-16");
    assertThat(answer.at("/report/response/stated").asBoolean()).isTrue();
    assertThat(answer.at("/report/events").findValuesAsText("name"))
        .contains("Epiphany", "Good Friday");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--days 0 | out of range",
        "--holidays Narnia | No public holidays are known",
        "--holidays DE-XX | Its regions are",
        "--elasticity 0 | no valid elasticity",
        "--elasticity 1,2,3 | no valid elasticity",
        "--market-share 30 | needs a network",
        "--scenario-for 2/5/2025 --scenario-out x.json | Write it like",
        "--scenario-for 2025-05-02 --scenario-out x.json | needs a network"
      })
  void refusesAFaultyOptionBeforeItReadsTheSales(String option, String message) {
    assertThat(forecast("--sales @missing.csv " + option)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }
}
