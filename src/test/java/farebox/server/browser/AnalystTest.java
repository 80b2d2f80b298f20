package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static farebox.server.Api.EVENING_COACH;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnalystTest extends BrowserTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)> \"&' {a|b}";

  @Test
  void uploadsAScenarioAfterMendingItsFaults() {
    page.navigate("/scenarios");
    upload(EVENING_COACH.replace("46", "-46").replace("[40, 25]", "[40]"));
    assertThat(page.locator(".faults li"))
        .containsText(new String[] {"legs[0].seats", "segments[0].arrivals"});

    upload(EVENING_COACH);
    link("Products").click();
    assertThat(page.locator("#tables")).containsText("3 fares, €9.99 to €19.99");

    page.getByLabel("File for the next revision")
        .setInputFiles(file("next.json", EVENING_COACH.replace("Evening", "Night")));
    button("Upload revision").click();
    assertThat(page.locator("#history tbody tr"))
        .containsText(new String[] {"Night coach", "Evening coach"});
  }

  private void upload(String json) {
    page.getByLabel("Scenario file").setInputFiles(file("coach.json", json));
    button("Upload").click();
  }

  @Test
  void addsAForecastToANetwork() {
    page.navigate("/scenarios/" + Api.store(EVENING_COACH) + "/new-forecast");
    page.getByLabel("Name").fill("Holiday");
    page.getByLabel("Demand").fill("200");
    button("Create scenario").click();

    assertThat(page.locator("#demand .lede")).containsText("130 customers");
  }

  @Test
  void keepsWhatWasTypedIntoARefusedRun() {
    page.navigate("/runs/new?scenario=" + Api.store(EVENING_COACH));
    page.getByLabel("Replications").fill("many");
    page.locator("[name=name]").fill(MARKUP);
    button("Start run").click();

    assertThat(page.locator(".faults")).containsText("\"many\"");
    assertThat(page.locator("[name=name]")).hasValue(MARKUP);
    assertPageIsWhole();
  }

  @Test
  void findsAndComparesRunsWhoseNamesStayText() {
    String quoted = MARKUP.replace("\"", "\\\"");
    int scenario = Api.store(EVENING_COACH.replace("Evening coach", quoted).replace("Ash", quoted));
    String fields =
        "\"policies\": [{\"id\": \"fixed-price\", \"label\": \""
            + quoted
            + "\"}], \"replications\": 50";
    int usual = Api.finish(scenario, fields);
    int quiet = Api.finish(scenario, fields + ", \"conditions\": {\"demandFactor\": 0.5}");
    page.navigate("/runs/" + usual);
    assertThat(page.locator("h1")).hasText(MARKUP);
    assertPageIsWhole();

    page.navigate("/runs");
    page.getByLabel("Search the runs").fill("ONERROR=");
    page.waitForURL(url -> url.contains("ONERROR"));
    assertThat(page.locator("#runs tbody tr")).hasCount(2);
    page.getByLabel("Compare run " + usual).check();
    page.getByLabel("Compare run " + quiet).check();
    button("Compare ticked runs").click();

    assertThat(page.locator(".verdict"))
        .containsText("The best policy of run " + usual + " (" + MARKUP + ") earns");
    assertThat(page.locator(".differs")).containsText("50.0% of the forecast");
    assertThat(page.locator("main img")).hasCount(0);
    assertPageIsWhole();
  }
}
