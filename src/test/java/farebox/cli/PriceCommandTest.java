package farebox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.engine.forecast.SyntheticOperator;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import farebox.format.table.Csv;
import farebox.format.table.TableFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceCommandTest {

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeFiles() {
    var operator = new SyntheticOperator();
    operator.seats = 14;
    operator.customers = 30;
    operator.writeSales(folder.resolve("sales.csv"), 60);
    ScenarioFiles.write(folder.resolve("line.json"), operator.lineWithTokenForecast());
  }

  private int run(String command, String options) {
    String line = "%s @line.json --sales @sales.csv --time-zone UTC %s".formatted(command, options);
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  @Test
  void everyKindOfFileHoldsTheSameControls() throws IOException {
    for (String kind : List.of("csv", "xlsx", "json")) {
      assertThat(run("price", "--as-of 2025-03-01T10:00 --days 3 --out @controls." + kind))
          .as(err.toString())
          .isZero();
    }

    List<String> lines = Files.readAllLines(folder.resolve("controls.csv"));
    JsonNode json = new ObjectMapper().readTree(folder.resolve("controls.json").toFile());
    assertThat(lines.get(0))
        .isEqualTo(
            "Travel date,Product,Service,From,To,Cabin,Price,Seats protected,Seats authorised");
    assertThat(lines)
        .anyMatch(line -> line.startsWith("2025-03-03,S1 AC,S1,Stop A,Stop C,standard,"))
        .noneMatch(line -> line.startsWith("2025-03-01,S1") || line.startsWith("2025-03-04"));
    assertThat(
            new String(
                    Csv.write(TableFiles.read(folder.resolve("controls.xlsx")).all().get(0)),
                    StandardCharsets.UTF_8)
                .lines())
        .containsExactlyElementsOf(lines);
    assertThat(json.get("controls")).hasSize(lines.size() - 1);
    assertThat(json.at("/controls/0/date").asText()).isEqualTo(lines.get(1).substring(0, 10));
    assertThat(FileBytes.filesIn(folder)).hasSize(5);
  }

  @Test
  void rulesReachTheControlsAndCanBePreviewed() throws IOException {
    Files.writeString(
        folder.resolve("rules.csv"),
        """
        Weekdays,Service,From,To,Action,Value
        Mon,s1,stop a,stop b,pin,10
        ,S2,,,close,
        """);

    assertThat(
            run(
                "price",
                "--as-of 2025-03-01 --days 3 --rules @rules.csv --preview --out @controls.csv"))
        .as(err.toString())
        .isZero();

    List<String> lines = Files.readAllLines(folder.resolve("controls.csv"));
    assertThat(lines).noneMatch(line -> line.contains(",S2,"));
    assertThat(lines)
        .filteredOn(line -> line.startsWith("2025-03-03,S1 AB,"))
        .singleElement()
        .asString()
        .contains(",standard,10,0,");
    assertThat(out.toString())
        .containsPattern("touches .* on 4 departures.* expected to cost .[1-9]");
  }

  @Test
  void beforeTheFirstSalesItSaysThatTheForecastStandsIn() {
    assertThat(run("price", "--as-of 2024-11-01 --days 1")).as(err.toString()).isZero();
    assertThat(out.toString()).contains("Seats authorised", "S2 BC", "forecast stands in");
  }

  @Test
  void stepsGivesTheOperatorsRuleAsAPolicy() {
    assertThat(run("steps", "--as-of 2025-03-01")).isZero();
    assertThat(out.toString())
        .contains("explains 100%", "\"id\": \"load-steps\"", "\"days\": [7.0, 2.0]");
  }

  @ParameterizedTest
  @CsvSource({
    "--policy autp, Did you mean \"auto\"",
    "--set efort=1, has no setting",
    "--policy static-fixed, does not apply",
    "--days 0, out of range",
    "--max-change -5, no valid percentage",
    "--variation 101, no valid percentage",
    "--preview, no rules to preview",
    "--rules @none.csv, none.csv",
    "--out @controls.pdf, what kind of file"
  })
  void aFaultyOptionIsNamed(String option, String words) {
    assertThat(run("price", "--as-of 2025-03-01 " + option)).isEqualTo(2);
    assertThat(err.toString()).contains(words);
  }
}
