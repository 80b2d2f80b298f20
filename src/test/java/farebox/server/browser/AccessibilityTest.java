package farebox.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import farebox.format.timetable.Feeds;
import farebox.server.Api;
import farebox.server.TwoTrains;
import farebox.server.departure.OnSale;
import farebox.server.estimate.Operator;
import farebox.server.run.view.RunTab;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Opens a page of each kind for axe-core, light and dark, and looks for figures that a phone cuts
 * off.
 */
@QuarkusTest
class AccessibilityTest extends BrowserTest {

  private final List<String> findings = new ArrayList<>();

  @AfterEach
  void nothingWasFound() {
    assertThat(findings).isEmpty();
  }

  @Test
  void scenariosAndHelp() {
    String scenario = "/scenarios/" + Api.store(Api.EVENING_COACH);
    Stream.of(
            "/",
            "/help/glossary",
            "/accounts",
            "/scenarios",
            "/scenarios/new",
            "/timetables",
            "/schedules")
        .forEach(this::check);
    Stream.of("", "/edit?table=Segments", "/rename", "/new-forecast", "/differences")
        .forEach(part -> check(scenario + part));
  }

  @Test
  void runsAndSweeps() {
    int scenario = Api.store(Api.EVENING_COACH);
    String fields =
        "\"policies\": [\"bl-ed\", \"bp-levels\", \"fixed-price\"], \"replications\": 5";
    int run = Api.finish(scenario, fields);
    JsonPath sweep =
        Api.post(
                "/sweeps",
                "{\"scenario\": %d, \"parameter\": \"demand\", \"values\": [1, 2], %s}"
                    .formatted(scenario, fields))
            .extract()
            .jsonPath();
    List<Integer> values = sweep.getList("runs");
    values.forEach(Api::awaitEnd);

    check("/runs/" + run);
    Stream.of((RunTab.PATTERN + "|replay").split("\\|"))
        .forEach(tab -> check("/runs/" + run + "/" + tab));
    Stream.of(
            "/runs",
            "/runs/new?scenario=" + scenario,
            "/compare?run=" + run + "&run=" + values.get(1),
            "/schedules/new?run=" + run,
            "/sweeps",
            "/sweeps/new?scenario=" + scenario,
            "/sweeps/" + sweep.getInt("id"))
        .forEach(this::check);
  }

  @Test
  void timetablesNetworksAndDepartures() {
    page.navigate("/timetables");
    field("Timetable")
        .setInputFiles(new FilePayload("winter.zip", "application/zip", Feeds.with()));
    button("Preview").click();
    page.locator(".typed-grid").first().waitFor();
    checkOpenPage();

    String run = "/runs/" + TwoTrains.finishedRun();
    check(run + "/seats");
    check(run + "/why?policy=0&product=late-through&period=0");

    int scenario = Api.store(Api.EVENING_COACH);
    OnSale departure =
        OnSale.create(scenario, "fixed-price", Instant.now().plus(Duration.ofDays(9)), "");
    Stream.of(
            "/departures/new?scenario=" + scenario, "/departures", "/departures/" + departure.id())
        .forEach(this::check);
  }

  @Test
  void estimates() {
    check("/estimates");
    page.navigate("/estimates/new?scenario=" + Operator.store());
    field("Sales").setInputFiles(file("sales.csv", Operator.SALES));
    field("Sales: read " + Operator.DATE_HEADING + " as").waitFor();
    checkOpenPage();
    field("Sales: read " + Operator.DATE_HEADING + " as").selectOption("Travel date");
    fill("As of", Operator.AS_OF + "T00:00");
    button("Estimate").click();
    page.locator("#week").waitFor();
    checkOpenPage();
  }

  private void check(String path) {
    assertThat(page.navigate(path).status()).as(path).isEqualTo(200);
    checkOpenPage();
  }

  private void checkOpenPage() {
    findings.addAll(Accessibility.findings(loadedPage()));
  }
}
