package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import farebox.server.Api;
import farebox.server.clock.Cron;
import farebox.server.departure.Lines;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DepartureTest extends BrowserTest {

  @Test
  void putsARunsWinnerOnSaleAndOverridesIt() {
    int run = Api.finish(Api.store(Lines.TRAIN), "\"policies\": [\"auto\"], \"replications\": 5");
    page = newWindowIn("Asia/Tokyo");
    page.navigate("/runs/" + run);
    button("Put the winner on sale").click();
    assertThat(field("Time zone")).hasValue("Asia/Tokyo");
    fill("Departs", LocalDate.now(Cron.UTC).plusDays(12) + "T08:30");
    fill("Name", "<b>Morning</b>");
    fill("Solved each day at", "every night");
    button("Put on sale").click();
    assertThat(page.locator(".faults")).containsText("is no cron expression");
    fill("Solved each day at", "3:00");
    button("Put on sale").click();
    assertThat(page.locator("#performance")).containsText("On sale");
    assertThat(page.locator("h1")).containsText("<b>Morning</b>");

    page.getByText("Upload bookings").click();
    field("File").setInputFiles(file("sales.csv", "Reference;Product\nA;reserved\n"));
    button("Upload").click();
    assertThat(page.locator(".faults")).containsText("sales.csv");
    assertThat(field("File")).isVisible();
    field("File")
        .setInputFiles(file("sales.csv", "Reference;Product;Seats;Price\nA;reserved;3;19,50\n"));
    button("Upload").click();
    assertThat(page.locator("#performance")).containsText("€58.50");

    page.getByText("Pin a price or close a product").click();
    Locator form = field("Pin a price or close a product");
    form.getByLabel("Product").fill("reservd");
    form.getByLabel("Price").fill("44");
    form.getByLabel("Reason").fill("Cup final");
    button("Pin price").click();
    form.getByLabel("Product").fill("reserved");
    button("Pin price").click();
    assertThat(page.locator("#offers")).containsText("€44.00");
    assertThat(page.locator("#overrides")).containsText("Cup final");
    assertThat(page.locator("[data-refreshing]")).hasCount(0);
    assertPageIsWhole();

    page.locator("#solves tbody a").first().click();
    assertThat(page.locator("#prices")).containsText("€44.00");
    link("Departures").click();
    assertThat(page.locator("#departures")).containsText("<b>Morning</b>");
    assertPageIsWhole();

    page.navigate("/runs/" + run);
    repeatsTheRunEveryFriday();
  }

  private void repeatsTheRunEveryFriday() {
    button("Repeat on a schedule").click();
    field("Repeat").selectOption("Every week");
    field("On").selectOption("Friday");
    button("Save schedule").click();
    assertThat(page.locator("#schedules")).containsText("Every Friday at 03:00");
    page.locator("#schedules button").first().click();
    button("Yes, end").click();
    assertThat(page.locator("#schedules")).containsText("Nothing is scheduled");
  }
}
