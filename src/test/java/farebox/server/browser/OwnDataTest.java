package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import farebox.format.timetable.Feeds;
import farebox.server.Api;
import farebox.server.estimate.Operator;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnDataTest extends BrowserTest {
  private void uploadFeed() {
    page.navigate("/scenarios");
    button("Import a timetable").click();
    field("Timetable")
        .setInputFiles(new FilePayload("winter.zip", "application/zip", Feeds.with()));
    button("Preview").click();
  }

  @Test
  void importsATimetableAndCarriesItsCoefficientsOver() {
    uploadFeed();
    assertThat(page.locator("#preview")).containsText("5 efficient itineraries");
    assertThat(page.locator("#preview")).containsText("synthetic");
    assertPageIsWhole();

    page.locator("textarea[name=stations]").fill("Ash\nZürich");
    button("Update preview").click();
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("Nothing calls at \"Zürich\"");
    page.locator("textarea[name=stations]").fill("");
    page.locator("input[name=coefficients]")
        .setInputFiles(file("fit.csv", "Attribute;Value\nprice;-0,04"));
    field("Seats: Seats, row 2").fill("300");
    button("Import").click();
    button("See the gain").click();
    assertThat(page.locator("h1")).hasText("winter, 2026-01-05 (synthetic demand)");
    assertThat(page.locator("#verdict h2")).containsText("“Current prices”");

    uploadFeed();
    assertThat(page.locator("textarea[name=coefficients]"))
        .hasValue("Attribute;Value\nprice;-0,04");
    assertThat(field("Seats: Seats, row 2")).hasValue("300");
  }

  @Test
  void estimatesAForecastFromTheHistoryOfARun() {
    int scenario = Api.store(Api.EVENING_COACH.replace("46", "25"));
    page.navigate(
        "/runs/"
            + Api.finish(scenario, "\"policies\": [\"auto\"], \"replications\": 10")
            + "/data");
    Path history = page.waitForDownload(() -> button("Synthetic booking history").click()).path();

    page.navigate("/scenarios/" + scenario);
    page.getByText("More").click();
    link("Estimate demand from sales").click();
    field("Sales").setInputFiles(history);
    assertThat(page.locator("#columns")).containsText("booking history without travel dates");
    assertPageIsWhole();
    button("Estimate").click();
    assertThat(page.locator("#fit .verdict")).containsText("On 40 departures");
    assertPageIsWhole();

    button("Save as a forecast").click();
    assertThat(page.locator("h1")).hasText("Evening coach, estimated (synthetic history)");
  }

  @Test
  void goesFromASalesExportToTheGainOnADate() {
    describeTheOperatorsLine();
    link("Estimates").click();
    link("Upload sales for Hill coaches").click();
    field("Sales").setInputFiles(file("sales.csv", Operator.SALES));
    assertThat(page.locator("#columns [role=alert]")).containsText("Travel date");
    assertThat(field("Sales: read Passenger name as")).hasValue("");
    field("Sales: read " + Operator.DATE_HEADING + " as").selectOption("Travel date");
    assertThat(page.locator("#columns [role=alert]")).hasCount(0);
    fill("As of", Operator.AS_OF + "T00:00");
    fill("Days to forecast", "a week");
    button("Estimate").click();
    assertThat(page.locator("#columns [role=alert]")).containsText("Days to forecast");
    assertPageIsWhole();

    fill("Days to forecast", "7");
    button("Estimate").click();
    assertThat(page.locator("#week h2")).containsText("Friday is the busiest day");
    assertThat(page.locator("#price .lede")).containsText("comes from your sales");
    assertThat(page.locator("#backtest h2")).containsText("rule of thumb");
    assertThat(page.locator("#reading")).containsText("Passenger name");
    assertPageIsWhole();

    fill("Travel date", Operator.AS_OF.plusDays(4).toString());
    button("Save its scenario").click();
    assertThat(page.locator("h1")).containsText("Hill coaches");
    button("New run").click();
    page.getByLabel("Replications").fill("40");
    button("Start run").click();
    assertThat(page.locator("#verdict h2"))
        .containsText(
            Pattern.compile("“Auto” earns [\\d.]+% more than “Current prices”: €.+ a year"));
  }

  /** Its passengers are a wild guess, which the estimate replaces. */
  private void describeTheOperatorsLine() {
    page.navigate("/");
    button("Describe your line").click();
    fill("Stops", "Stop A\nStop B\nStop C");
    fill("Name", "Hill coaches");
    for (int service = 1; service <= 2; service++) {
      fill("Name of service " + service, "S" + service);
      fill("Seats of service " + service, "50");
    }
    Map.of("Stop A – Stop B", "10", "Stop A – Stop C", "15", "Stop B – Stop C", "10")
        .forEach(
            (journey, price) -> {
              fill("Today's price, " + journey, price);
              fill("Passengers, " + journey, "1");
            });
    button("Create scenario").click();
    assertThat(page.locator("h1")).hasText("Hill coaches");
  }
}
