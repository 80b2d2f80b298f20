package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedPiecesTest extends BrowserTest {
  @Test
  void aBackgroundRequestThatIsRefusedSaysWhy() {
    page.navigate("/help");

    page.evaluate("htmx.ajax('POST', '/estimates/new?scenario=1', '#content')");

    assertThat(page.locator("#problem")).containsText("does not take or give that media type");
    page.evaluate("htmx.ajax('GET', '/help', {target: '#content', swap: 'none'})");
    assertThat(page.locator("#problem")).isHidden();
  }

  @Test
  void aSearchThatIsOvertakenIsNoProblem() {
    page.navigate("/sweeps");
    page.route("**/sweeps?search=*", unanswered -> {});

    page.waitForRequest("**/sweeps?search=a", () -> fill("Search the sweeps", "a"));
    page.waitForRequest("**/sweeps?search=ab", () -> fill("Search the sweeps", "ab"));

    assertThat(page.locator("#problem")).isHidden();
  }

  @Test
  void aTermIsExplainedInPlaceAndTheBaselineCanBeChanged() {
    int run =
        Api.finish(
            Api.store(Api.EVENING_COACH),
            "\"policies\": [\"bp-ddlp\", \"bl-ed\"], \"replications\": 50");
    page.navigate("/runs/" + run);
    assertThat(page.locator("#verdict h2")).containsText("“Booking limits from expected demand”");

    link("Opportunity won").click();
    assertThat(page.locator("#meaning")).containsText("from fixed pricing towards the bound");
    page.keyboard().press("Escape");
    page.getByLabel("Baseline").selectOption("fixed-price");
    fill("Times a year", "52");
    button("Update").click();

    link("Summary to print").click();
    assertThat(page.locator("#summary h2")).containsText("“Fixed pricing”");
    assertThat(page.locator("#summary")).containsText("52 times a year");
  }

  @Test
  void deletingAsksFirstAndNeedsNoScript() {
    int scenario = Api.store(Api.EVENING_COACH);
    page = newWindowWithoutScripts();
    page.navigate("/scenarios/" + scenario);
    page.getByText("More").click();

    button("Delete").click();
    button("Keep it").click();
    Api.get("/scenarios/" + scenario).statusCode(200);
    button("Delete").click();
    button("Yes, delete").click();

    assertThat(page.locator("h1")).hasText("Scenarios");
    Api.get("/scenarios/" + scenario).statusCode(404);
  }
}
