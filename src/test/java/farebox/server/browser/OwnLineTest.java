package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** From nothing to a compared run of one's own line, without JSON. */
@QuarkusTest
class OwnLineTest extends BrowserTest {
  @Test
  void describesALineAndComparesPoliciesOnIt() {
    page.navigate("/scenarios");
    button("Describe your line").click();
    fill("Stations", "Ash\nBirch\nCedar");
    fill("Name", "Coast line");
    fill("Name of train 1", "08:15");
    fill("Seats of train 1", "plenty");
    fill("Today's price, Ash – Cedar", "40");
    fill("Passengers, Ash – Cedar", "120");
    assertThat(page.locator("#preview")).containsText("120 passengers at €40.00");
    assertPageIsWhole();

    button("Create scenario").click();
    assertThat(page.locator("#trains .fault")).containsText("\"plenty\" is not a number");
    fill("Seats of train 1", "100");
    assertThat(page.locator("#trains .fault")).isEmpty();
    button("Create scenario").click();
    assertThat(page.locator(".line li")).hasText(new String[] {"Ash", "Birch", "Cedar"});

    button("New run").click();
    page.getByLabel("Replications").fill("50");
    button("Start run").click();
    assertThat(page.locator("#verdict h2")).containsText("a year");
  }

  @Test
  void describesAndEditsALineWithoutJavaScript() {
    page = newWindowWithoutScripts();
    page.navigate("/scenarios/new");
    fill("Stations", "Ash\nBirch");
    fill("Name", "Coast line");
    page.getByLabel("I decide how many coaches run").check();
    button("Add a train").click();
    fill("Name of train 3", "Night");
    fill("Seats a coach of train 3", "60");
    fill("Most coaches of train 3", "5");
    fill("Cost of a coach of train 3", "250");
    fill("Today's price, Ash – Birch", "40");
    fill("Passengers, Ash – Birch", "120");
    button("Update the journeys and the preview").click();
    assertThat(page.locator("#preview")).containsText("120 passengers");
    button("Create scenario").click();

    button("Edit").click();
    fill("Coach cost of Night", "275");
    button("Save revision").click();
    assertThat(page.locator("#tables")).containsText("€275.00");
  }
}
