package farebox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.engine.Fixtures;
import farebox.format.Samples;
import farebox.format.scenario.ScenarioJson;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {

  private static final String LINE = "src/main/resources/examples/shinkansen-low.json";

  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {}

  @Test
  void checkCountsAndSaysWhichPoliciesApply() throws IOException {
    JsonNode answer = json("check src/test/resources/scenarios/mixed-low.json");

    assertThat(answer.fieldNames())
        .toIterable()
        .contains("legs", "products", "segments", "periods", "warnings", "policies");
    assertThat(answer.get("products").asInt()).isEqualTo(50);
    assertThat(answer.at("/warnings/0").asText()).contains("ends where it starts");
    assertThat(answer.get("policies"))
        .filteredOn(policy -> policy.get("id").asText().equals("static-fixed"))
        .singleElement()
        .matches(policy -> !policy.get("applies").asBoolean() && policy.get("reason").isTextual());
  }

  @Test
  void aTimetableBecomesAScenarioAndItsSalesAForecast() throws IOException {
    Path day = folder.resolve("day.json.gz");
    Path history = folder.resolve("history.xlsx");

    JsonNode imported =
        json(
            "import gtfs src/test/resources/format/schedule.csv --set top=1 --set load=5 --out "
                + day);
    json("history " + day + " --policy fixed-price --departures 5 --out " + history);
    JsonNode fit =
        json(
            "estimate history %s --scenario %s --out %s"
                .formatted(history, day, folder.resolve("fit.json")));

    assertThat(imported.fieldNames()).toIterable().contains("services", "legs", "seconds");
    assertThat(imported.get("itineraries").asInt()).isEqualTo(35);
    assertThat(fit.at("/heldOut/departures").asInt()).isOne();
    assertThat(fit.at("/notes/0/cause").asText()).contains("never changed");
  }

  @Test
  void aStaticPlanIsWorthTheFluidBound() throws IOException {
    JsonNode bound = json("bounds " + LINE + " --bounds coach-fluid").at("/bounds/0");
    JsonNode plan = json("solve " + LINE + " --policy static-fixed");

    assertThat(bound.fieldNames()).toIterable().contains("id", "value", "valid", "seconds");
    assertThat(plan.fieldNames())
        .toIterable()
        .contains("policy", "objective", "seconds", "prices", "bidPrices", "coaches");
    assertThat(plan.get("objective").asDouble() / bound.get("value").asDouble())
        .isBetween(0.999, 1.001);
    assertThat(run("solve " + LINE + " --policy static-fixed --csv").out().lines())
        .filteredOn(line -> line.startsWith("Prices,"))
        .hasSameSizeAs(plan.get("prices"));
  }

  @Test
  void aSeedGivesTheSameFiguresOnAnyThreadsAndFromARunFile() throws IOException {
    Path request = folder.resolve("run.json");
    Files.writeString(
        request, "{\"policies\": [{\"id\": \"static-fixed\"}], \"replications\": 8, \"seed\": 1}");

    JsonNode byOptions =
        json("compare " + LINE + " --policies static-fixed --replications 8 --seed 7 --threads 1");
    JsonNode byFile = json("compare " + LINE + " --run " + request + " --seed 7 --threads 2");

    assertThat(byOptions.at("/results/0/profit/mean").asDouble()).isPositive();
    assertThat(byFile.at("/results/0/profit")).isEqualTo(byOptions.at("/results/0/profit"));
  }

  @Test
  void compareOpensWithAVerdictAndSavesItsTables() {
    Path workbook = folder.resolve("results.xlsx");

    Outcome done =
        run(
            "compare "
                + LINE
                + " --policies static-fixed,static-flexible --replications 30 --out "
                + workbook);

    assertThat(done.out())
        .containsPattern(
            "“static-flexible” earns most: ¥\\S+ \\(±¥\\S+\\) more than “static-fixed”");
    assertThat(TableFiles.read(workbook).all())
        .extracting(Table::name)
        .contains("Policies", "Coaches", "Legs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"line.xlsx", "line.zip", "tables/", "line.json.gz"})
  void importUndoesExport(String name) throws IOException {
    Path back = folder.resolve("back");

    json("export " + LINE + " --out " + folder.resolve(name));
    json("import scenario " + folder.resolve(name) + " --out " + back);

    assertThat(ScenarioJson.read(Files.readAllBytes(back)))
        .isEqualTo(Fixtures.scenario("shinkansen-low"));
  }

  @Test
  void aFaultyFileGetsEveryFaultAndNothingElse() throws IOException {
    Path file =
        Files.write(folder.resolve("bad.json"), Samples.edited("'km'", "'kms'", "'EUR'", "'E'"));

    Outcome refused = run("compare " + file + " --json");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err().lines()).hasSize(2).allMatch(line -> line.startsWith(file + ": "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check nowhere.json|nowhere.json: It cannot be read
          comprae|Did you mean
          solve LINE|--policy
          solve LINE --policy best|static-fixed
          solve LINE --policy resolve-fixed --set resolves=0|a whole number from 1
          solve LINE --policy static-fixed --csv --json|--out
          bounds LINE --bounds coach-fluid --set speed=1|no setting "speed"
          compare LINE --replications 2000000000|out of range
          compare LINE --threads 0|--threads
          compare LINE --run LINE|no field "network"
          export LINE --out line.csv|a folder
          import rm-benchmark LINE --out x.json|line 1
          """)
  void badInputExitsWithTwoAndARemedy(String command, String words) {
    Outcome refused = run(command.replace("LINE", LINE));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(words).doesNotContain("Exception");
  }

  @Test
  void theProgressBarNeverGoesBackAndClearsItsLine() {
    StringWriter screen = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(screen))) {
      bar.report(0.5);
      bar.report(0.25);
    }

    assertThat(screen.toString()).matches("\r\\[#{20}\\.{20}]  50%\r {47}\r");
  }

  private static JsonNode json(String command) throws IOException {
    Outcome done = run(command + " --json");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(done.out()).hasLineCount(1);
    return new ObjectMapper().readTree(done.out());
  }

  private static Outcome run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), command.split(" "));
    return new Outcome(status, out.toString(), err.toString());
  }
}
