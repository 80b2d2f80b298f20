package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CustomerChoiceTest extends BrowserTest {

  @Test
  void showsWhatIsOpenAndWhereTheCustomersWent() throws JsonProcessingException {
    int run =
        Api.finish(
            Api.store(Api.example("small-network")),
            "\"policies\": [\"gos\", \"bp-mcv\"], \"replications\": 50");
    page.navigate("/runs/" + run + "/customers");
    assertThat(page.locator("#customers .lede"))
        .containsText("236 customers got their first choice, 282 took another product");

    link("Plan").click();
    page.locator("#offers").getByLabel("Days before departure").fill("5");
    page.getByLabel("Seats left on each leg").fill("20");
    button("Show offers").click();
    assertThat(page.locator("#offered")).containsText("11 of 22 products on sale");
    assertThat(page.locator("#offered tbody tr").first()).containsText("S1: Ash → Birch");

    link("Prices").click();
    String prices = page.locator("#prices .chart").getAttribute("data-figures");
    Assertions.assertThat(new ObjectMapper().readTree(prices).findValues("value"))
        .as("a single fare is drawn as one level")
        .filteredOn(JsonNode::isNumber)
        .extracting(JsonNode::doubleValue)
        .containsOnly(1000.0);
    assertPageIsWhole();
  }

  @Test
  void showsWhoWentToRivalsWhoFollowOurPrices() {
    int run =
        Api.finish(
            Api.store(Api.example("rail-and-coach")),
            "\"policies\": [\"current-prices\"], \"replications\": 20, \"conditions\": {\"rivalReaction\": {\"follow\": 0.5}}");

    page.navigate("/runs/" + run + "/customers");
    assertThat(page.locator("#rivals thead")).containsText("Coach from Millford");
    assertThat(page.locator("#rivals tbody tr")).hasCount(6);
    assertPageIsWhole();

    button("Run again with changes").click();
    assertThat(page.getByLabel("Rivals follow your prices")).hasValue("50");
  }
}
