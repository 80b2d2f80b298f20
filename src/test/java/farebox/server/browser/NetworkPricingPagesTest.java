package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import farebox.server.TwoTrains;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NetworkPricingPagesTest extends BrowserTest {

  @Test
  void findsAPriceAndAsksWhy() {
    page.navigate("/runs/" + TwoTrains.finishedRun() + "?policy=0");
    assertThat(page.locator("#verdict tbody tr").first().locator("td").last())
        .hasText(Pattern.compile("€\\d+\\.\\d\\d"));
    link("Seats").click();
    assertThat(page.locator("#timetable [data-drawn]")).isVisible();
    link("Prices").click();
    assertThat(page.locator("#split-tickets")).containsText("€15.00 + €12.00");
    assertPageIsWhole();

    page.getByLabel("Search the price list").fill("cedar 17:00");
    assertThat(page.locator("#listed tbody tr")).hasCount(1);
    page.locator("#listed tbody a").click();
    assertThat(page.locator("#why")).containsText("Late: Ash → Cedar");
    assertPageIsWhole();

    link("Ash → Cedar, 8:00").click();
    assertThat(page.locator("#why")).containsText("This is its highest price.");
  }
}
