package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WhatIfTest extends BrowserTest {

  @Test
  void sweepsTheStandingPenaltyAndReplaysOneOfItsRuns() {
    page.navigate("/sweeps/new?scenario=" + Api.store(Api.example("shinkansen-medium")));
    page.locator("[value=standing-penalty]").check();
    page.locator("[value=auto]").uncheck();
    page.getByLabel("Replications").fill("8");
    page.locator("[name='values.standing-penalty']").fill("0, lots");
    button("Start sweep").click();
    assertThat(page.locator(".faults")).containsText("\"lots\"");
    page.locator("[name='values.standing-penalty']").fill("0, 500, 4000");
    assertPageIsWhole();
    button("Start sweep").click();

    assertThat(page.locator("#verdict")).containsText("As standing penalty rises");
    assertThat(page.locator(".finding h2"))
        .containsText(new String[] {"dynamic pricing", "flexible coaches"});
    assertThat(page.locator("#figures")).containsText("Coaches run");
    page.locator("[name=congestion]").fill("0");
    button("Set the limit").click();
    assertThat(page.locator("#congestion .lede")).containsText("No penalty in this sweep");
    assertPageIsWhole();

    link("¥500").click();
    link("Inputs and files").click();
    assertThat(page.locator("#inputs")).containsText("Standing penalty ¥500");
    link("Risk").click();
    link("Replay the replication in which two policies differ most").click();
    assertThat(page.locator(".verdict")).containsText("In replication");
    assertPageIsWhole();
  }

  @Test
  void findsARunByItsNotesAndRunsItAgainWithChanges() {
    int run =
        Api.finish(
            Api.store(Api.EVENING_COACH),
            "\"policies\": [\"bp-dlp\"], \"replications\": 40, \"conditions\": {\"demandShock\": 0.3}");
    page.navigate("/runs/" + run + "/risk");
    assertThat(page.locator("#spread")).containsText("three departures in four");
    page.getByText("Name and notes").click();
    page.getByLabel("Notes").fill("For the Easter <b>board</b>");
    button("Save").click();
    assertThat(page.locator(".notes")).hasText("For the Easter <b>board</b>");

    page.navigate("/?search=easter&status=done");
    assertThat(page.locator("#runs tbody tr")).hasCount(1);
    assertPageIsWhole();
    link("Evening coach").click();
    button("Run again with changes").click();
    assertThat(page.locator("[name=demandShock]")).hasValue("30");
    assertThat(page.locator("[name=policy]:checked")).hasValue("bp-dlp");
    assertThat(page.locator("#estimate")).containsText("Suggested:");
    page.getByLabel("Seed").fill("2");
    button("Start run").click();
    assertThat(page.locator("#verdict")).isVisible();

    page.navigate("/compare?run=" + run + "&run=" + (run + 1));
    assertThat(page.locator(".verdict")).containsText("within the noise");
    assertThat(page.locator("main")).not().containsText("Coaches run");
    assertPageIsWhole();
  }
}
