package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FareLadderTest extends BrowserTest {

  @Test
  void runsBookingLimitsAgainstAGroupOrganiser() {
    page.navigate("/runs/new?scenario=" + Api.store(Api.EVENING_COACH));
    page.getByLabel("Replications").fill("1");
    page.getByText("What if the forecast is wrong?").click();
    page.getByLabel("Requests come exactly as expected").check();
    page.locator("[name='organiser.product']").selectOption("Ash-Birch");
    page.getByLabel("Replaces those who would pay").fill("19.99");
    page.getByLabel("Returns, in %").fill("150");
    button("Start run").click();
    assertThat(page.locator(".faults")).containsText("Give a number from 0 to 100.");

    page.getByLabel("Returns, in %").fill("");
    button("Start run").click();

    assertThat(page.locator("#verdict")).containsText("One replication");
    link("Inputs and files").click();
    assertThat(page.locator("#inputs"))
        .containsText(
            "requests exactly as expected; a group organiser buys 150% of the demand for Ash-Birch from €19.99 and returns 33%");
  }

  @Test
  void readsThePlansAndAsksWhatIsOpen() {
    int run =
        Api.finish(
            Api.store(Api.EVENING_COACH),
            "\"policies\": [\"bl-ed\", \"bp-levels\"], \"replications\": 5");
    page.navigate("/runs/" + run + "/plan?policy=0");
    assertThat(page.locator("#plan")).containsText("13.0 (17)");

    page.getByLabel("Seats left on each leg").fill("20");
    button("Show offers").click();
    assertThat(page.locator("#offered tbody")).containsText("€14.99");

    link("Prices").click();
    page.getByLabel("Customers of").selectOption("Last 3 days");
    assertThat(page.locator("#frontier .lede")).containsText("2 of its 3 fares are worth offering");

    page.locator("#policy-1").click();
    link("Plan").click();
    assertThat(page.locator("#plan")).containsText("Bid price against seats left");
    assertPageIsWhole();
  }
}
