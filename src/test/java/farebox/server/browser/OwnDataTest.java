package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import farebox.format.timetable.Feeds;
import farebox.server.Api;
import farebox.server.estimate.Operator;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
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
    button("Import").click();
    button("Price the markets").click();
    assertThat(page.locator("h1")).hasText("winter, 2026-01-05 (synthetic demand)");
    assertThat(page.locator("#verdict h2")).containsText("“Fixed pricing”");

    uploadFeed();
    assertThat(page.locator("textarea[name=coefficients]"))
        .hasValue("Attribute;Value\nprice;-0,04");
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
  void goesFromASalesExportToTheScenarioOfADate() {
    page.navigate("/estimates/new?scenario=" + Operator.store());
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
    assertThat(page.locator("h1")).containsText("Synthetic coaches");
  }
}
