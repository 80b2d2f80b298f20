package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** From nothing to a compared run of one's own line, without JSON. */
@QuarkusTest
class OwnLineTest extends BrowserTest {
  @Test
  void describesALineAndComparesPoliciesOnIt() {
    page.navigate("/");
    button("Describe your line").click();
    fill("Stops", "Ash\nBirch\nCedar");
    fill("Name", "Coast line");
    fill("Name of service 1", "08:15");
    fill("Seats of service 1", "plenty");
    fill("Today's price, Ash – Cedar", "40");
    fill("Passengers, Ash – Cedar", "120");
    assertThat(page.locator("#preview")).containsText("120 passengers at €40.00");
    assertPageIsWhole();

    button("Create scenario").click();
    assertThat(page.locator("#trains .fault")).containsText("\"plenty\" is not a number");
    fill("Seats of service 1", "100");
    assertThat(page.locator("#trains .fault")).isEmpty();
    button("Create scenario").click();
    assertThat(page.locator(".line li")).hasText(new String[] {"Ash", "Birch", "Cedar"});

    button("New run").click();
    page.getByLabel("Replications").fill("50");
    button("Start run").click();
    assertThat(page.locator("#verdict h2"))
        .containsText(
            Pattern.compile("“Auto” earns [\\d.]+% more than “Current prices”: €.+ a year"));
  }

  @Test
  void describesAndEditsALineWithoutJavaScript() {
    page = newWindowWithoutScripts();
    page.navigate("/scenarios/new");
    fill("Stops", "Ash\nBirch");
    fill("Name", "Coast line");
    page.getByLabel("I decide how many coaches run").check();
    button("Add a service").click();
    fill("Name of service 3", "Night");
    fill("Seats a coach of service 3", "60");
    fill("Most coaches of service 3", "5");
    fill("Cost of a coach of service 3", "250");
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

  @Test
  void takesAPasteSurvivesBackAndOpensAgain() {
    page.navigate("/scenarios/new");
    fill("Stops", "Ash\nBirch");
    fill("Name", "Coast line");
    fill("Minutes from stop to stop", "40");
    paste(
        field("Name of service 1"),
        "V1\tOut\t8:00\t50\r\nV2\tBack\t9:00\t50\r\n\"V \"\"3\"\"\"\tback\t17:00\t30\r\n");
    page.getByLabel("A list of fares in money").check();
    paste(field("Today's price, Ash – Birch"), "14.99\t9.99 14.99 19.99\t70\t60\nsurplus");
    assertThat(page.locator("#problem")).containsText("1 of the pasted cells did not fit");
    field("Seats of service 1").focus();
    List.of("Enter", "ArrowDown", "ArrowLeft").forEach(page.keyboard()::press);
    assertThat(field("Leaving time of service 3")).isFocused();

    button("Create scenario").click();
    assertThat(page.locator("h1")).hasText("Coast line");
    page.goBack();
    assertThat(field("Passengers back, Ash – Birch")).hasValue("60");

    page.goForward();
    button("Change the description").click();
    assertThat(field("Name of service 3")).hasValue("V \"3\"");
    assertThat(field("Elasticity early on, Ash – Birch")).hasValue("1.5");
    fill("Passengers, Ash – Birch", "90");
    button("Save revision").click();
    assertThat(page.locator("#history tbody tr")).containsText(new String[] {"300", "260"});

    page.navigate(page.url() + "/edit?table=Segments");
    assertThat(page.locator("#grid thead")).containsText("60–7 days");
    paste(field("Arrivals 1 of Ash-Birch"), "10\t20\n30\t40\n");
    button("Save revision").click();
    assertThat(page.locator("#demand .lede")).containsText("100 customers");
    button("Change the description").click();
    assertThat(page.locator("main .notice")).containsText("changed since it was described");
  }

  private static void paste(Locator field, String text) {
    field.evaluate(
        """
        (field, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }
        """,
        text);
  }
}
