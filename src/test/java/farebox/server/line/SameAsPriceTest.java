package farebox.server.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.cli.Main;
import farebox.engine.example.LakesideCoaches;
import farebox.format.scenario.ScenarioJson;
import farebox.format.season.ExampleExports;
import farebox.server.clock.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A line's controls and forecast are those of the commands, for the same files and time. */
@QuarkusTest
class SameAsPriceTest {

  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  /** More than one shard holds. */
  private static final int DAYS = 22;

  private static final String EFFORT = " --set effort=0.01";

  @Test
  void onTheFirstDayAndOnTheNextWithItsOwnOffers(@TempDir Path folder) throws IOException {
    TestClock clock = TestClock.installIn(2022);
    clock.pass(Duration.ofDays(99).plusHours(9));
    var now = LocalDateTime.ofInstant(clock.instant(), ZONE);
    LocalDate first = now.toLocalDate().minusDays(30);
    byte[] scenario = ScenarioJson.write(LakesideCoaches.scenario());
    Files.write(folder.resolve("line.json"), scenario);
    Path events =
        Files.write(folder.resolve("events.csv"), ExampleExports.events(first, first.plusDays(60)));
    Path sales = Files.write(folder.resolve("sales.csv"), ExampleExports.sales(now, first));

    try (TestLine line =
        TestLine.create(
            new String(scenario, UTF_8),
            ("\"timeZone\": \"%s\", \"daysOnSale\": %d, \"holidays\": \"FR\", " + TestLine.HURRIED)
                .formatted(ZONE, DAYS))) {
      line.send("/events", Files.readAllBytes(events)).statusCode(202);
      line.send("/sales", Files.readAllBytes(sales)).statusCode(202);
      line.settled();

      assertThat(line.text("/controls.csv")).isEqualTo(run("price", folder, now, EFFORT));
      assertThat(line.text("/forecast.csv")).isEqualTo(run("forecast", folder, now, ""));

      clock.pass(Duration.ofDays(1));
      Files.write(sales, ExampleExports.sales(now.plusDays(1), first));
      line.send("/sales", Files.readAllBytes(sales)).statusCode(202);
      int publication = line.settled().get("/publications").getInt("items[0].id");
      String offers = line.text("/offers.csv?publication=" + publication);
      Files.writeString(folder.resolve("offers.csv"), offers);
      assertThat(offers.lines().count()).isGreaterThan(DAYS * 30);
      assertThat(line.text("/controls.csv"))
          .isEqualTo(run("price", folder, now.plusDays(1), EFFORT + " --offers @offers.csv"));
    }
  }

  private static String run(String command, Path folder, LocalDateTime asOf, String more)
      throws IOException {
    String line =
        "%s @line.json --sales @sales.csv --events @events.csv --holidays FR --time-zone %s --as-of %s --days %d --out @out.csv%s"
            .formatted(command, ZONE, asOf, DAYS, more);
    var errors = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(errors),
            Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();
    return Files.readString(folder.resolve("out.csv"));
  }
}
