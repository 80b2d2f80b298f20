package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NewcomerTest extends BrowserTest {
  @Inject DataSource database;

  @Test
  void goesFromAnEmptyServerToAVerdict() throws SQLException {
    try (Connection connection = database.getConnection()) {
      connection.createStatement().execute("truncate scenario cascade");
    }
    page.navigate("/");
    link("Other examples").click();
    page.getByLabel("Shinkansen, high demand").getByText("Open").click();
    assertThat(page.locator(".line li"))
        .hasText(new String[] {"Tokyo", "Shin-Yokohama", "Nagoya", "Kyoto", "Shin-Osaka"});
    assertThat(page.locator("#runs")).containsText("no runs yet");
    assertPageIsWhole();

    button("New run").click();
    page.getByText("More policies").click();
    page.getByLabel("Against").selectOption("static-fixed");
    for (Locator box : page.locator("[name=policy]").all()) {
      box.setChecked(box.inputValue().matches("static-fixed|dynamic-flexible"));
    }
    page.getByLabel("Replications").fill("60");
    button("Start run").click();

    assertThat(page.locator("#verdict h2"))
        .hasText(Pattern.compile("“Dynamic.*” earns [\\d.]+% more than “Static.*”: ¥.+ a year."));
    assertThat(page.locator("#verdict .lede")).containsText("standing on its most crowded leg");
    link("Seats").click();
    assertThat(page.locator(".heat-map tbody td")).hasCount(5 * 4);
    assertThat(page.locator(".train")).hasCount(5);
    assertPageIsWhole();
    looksCloser();

    link("Runs").click();
    assertThat(page.locator("#runs tbody tr")).containsText(Pattern.compile("done\\s+Dynamic"));
  }

  private void looksCloser() {
    page.locator("#focus").getByText("Static").click();
    assertThat(page.locator("#coaches .lede")).containsText(Pattern.compile("Run \\d+ coaches"));

    link("Prices").click();
    String journey = page.locator("#journey option:not([selected])").last().getAttribute("value");
    page.locator("#journey").selectOption(journey);
    assertThat(page.locator("#prices .lede")).containsText(journey);
    assertPageIsWhole();

    link("Inputs and files").click();
    var download = page.waitForDownload(() -> button("CSV, all in one").click());
    Assertions.assertThat(download.path()).content().contains("dynamic-flexible");
  }

  @Test
  void runsAnExampleInOneClick() {
    page.navigate("/scenarios");
    page.getByLabel("Shinkansen, low demand").getByText("Compare policies").click();

    assertThat(page.locator("#inputs")).containsText("Static prices with fixed coaches");
    Api.post(page.url().replaceFirst(".*(/runs/\\d+)", "$1/cancel"), "").statusCode(202);
  }

  @Test
  void watchesARunAndCancelsIt() {
    int scenario = Api.store(Api.example("shinkansen-high"));
    page.navigate(
        "/runs/"
            + Api.start(scenario, "\"policies\": [\"static-fixed\"], \"replications\": 1000000"));

    assertThat(page.locator("#progress")).containsText(Pattern.compile("[1-9]\\d?% done"));
    button("Cancel run").click();

    assertThat(page.locator("main")).containsText("This run was cancelled");
  }
}
