package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import farebox.engine.example.LakesideCoaches;
import farebox.format.season.ExampleExports;
import farebox.server.clock.TestClock;
import farebox.server.line.TestLine;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** What an analyst does on a Monday morning, on the example line. */
@QuarkusTest
class MondayMorningTest extends BrowserTest {

  private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

  private final List<String> findings = new ArrayList<>();
  private TestLine line;
  private LocalDate monday;

  @Test
  void reportsTheWeekendSteersAndTakesTheFaresAway() throws IOException {
    TestClock clock = TestClock.installIn(2022);
    monday = LocalDate.ofInstant(clock.instant(), ZONE).plusDays(170).with(DayOfWeek.MONDAY);
    clock.set(monday.minusDays(4).atTime(9, 0).atZone(ZONE).toInstant());
    page.navigate("/lines");
    button("Try the example line").click();
    page.waitForURL(Pattern.compile("/lines/\\d+$"));
    line = new TestLine(Integer.parseInt(page.url().replaceAll(".*/", "")));
    try (TestLine deletedAtTheEnd = line.change(TestLine.HURRIED)) {
      clock.set(monday.atTime(2, 0).atZone(ZONE).toInstant());
      deletedAtTheEnd.settled();
      reportTheWeekend();
      findWhatNeedsAction();
      raiseFridays();
      changeOneDate();
      takeTheFares();
      readTheReport();
      startAPriceTest();
    }
    Assertions.assertThat(findings).isEmpty();
  }

  private void reportTheWeekend() {
    open("/uploads");
    String export =
        new String(ExampleExports.sales(monday.atTime(2, 0), monday.minusDays(7)), UTF_8);
    field("Sales").setInputFiles(file("weekend.csv", export));
    assertThat(field("Sales: read Booked at as")).hasValue("Booked at");
    button("Upload").click();
    assertThat(page.getByText("weekend.csv is not recorded yet.")).isVisible();
    look("uploads");
    button("Record it").click();
    Assertions.assertThat(line.settled().get("/uploads").getInt("items[0].rows.added"))
        .isBetween(500, 2500);
  }

  private void findWhatNeedsAction() {
    open("");
    assertThat(page.locator(".calendar td a")).hasCount(6 * 28);
    assertThat(page.locator(".calendar th.event")).not().hasCount(0);
    look("calendar");
    link("Pace").click();
    assertThat(page.locator(".calendar td a").last()).hasText(Pattern.compile("[+−]?\\d+"));

    page.navigate("/");
    page.locator("#attention a", new Page.LocatorOptions().setHasText(LakesideCoaches.NAME))
        .click();
    look("alerts");
    int alerts = line.get("/alerts").getList("items").size();
    page.locator("button[value=dismiss]").first().click();
    assertThat(page.locator("h2").first()).containsText((alerts - 1) + " alert");
    page.getByLabel("Search").fill("no such service");
    assertThat(page.getByText("No alert matches.")).isVisible();
  }

  private void raiseFridays() {
    LocalDate friday = monday.plusDays(11);
    double before = line.departure(friday).offer("L1 Alder-Dunmere").price();
    open("/adjustments");
    fill("Value", "10");
    field("Fri").first().check();
    fill("Reason", "Summer Fridays");
    look("rules");
    button("Preview the rule").click();
    assertThat(page.locator(".verdict").first())
        .containsText(Pattern.compile("This touches \\d+ fares on 36 departures"));
    look("preview");
    button("Put it in force").click();
    Assertions.assertThat(line.settled().departure(friday).offer("L1 Alder-Dunmere").price())
        .isGreaterThan(before);

    open("/adjustments");
    page.getByLabel(Pattern.compile("^Undo: Raise")).click();
    Assertions.assertThat(line.settled().departure(friday).offer("L1 Alder-Dunmere").price())
        .isEqualTo(before);
  }

  private void changeOneDate() {
    LocalDate friday = monday.plusDays(18);
    open("/dates/" + friday.minusDays(1) + "?service=L5");
    loadedPage().keyboard().press("ArrowRight");
    page.waitForURL(Pattern.compile(friday.toString()));
    assertThat(page.locator("[data-chart]")).hasCount(2);
    look("date");

    field("Fare from Alder to Corran").selectOption(new SelectOption().setLabel("€11.90"));
    button("Set the fare from Alder to Corran").click();
    assertThat(button("Release the fare from Alder to Corran")).isVisible();
    Assertions.assertThat(line.settled().text("/controls.csv"))
        .contains(friday + ",L5 Alder-Corran,L5,Alder,Corran,standard,11.9,0,");

    LocalDate quiet = monday.plusDays(15);
    String range = "/report?from=" + quiet + "&to=" + quiet;
    double usual = line.get(range).getDouble("total.expected.revenue");
    open("/dates/" + quiet + "?service=L3");
    fill("Event", "Regatta");
    fill("Demand, % of usual", "200");
    button("Mark the date").click();
    assertThat(page.getByText("Event: Regatta")).isVisible();
    Assertions.assertThat(line.settled().get(range).getDouble("total.expected.revenue"))
        .isGreaterThan(1.15 * usual);

    open("/dates/" + quiet + "?service=L3");
    button("Open as a scenario").click();
    assertThat(page.locator("h1")).containsText(LakesideCoaches.NAME);
  }

  private void takeTheFares() throws IOException {
    open("/publications");
    look("publications");
    Download fares = page.waitForDownload(() -> button("Download all fares").click());
    Assertions.assertThat(Files.readString(fares.path())).isEqualTo(line.text("/controls.csv"));
  }

  private void readTheReport() {
    open("/report?daysAhead=1");
    assertThat(page.locator(".verdict"))
        .containsText(Pattern.compile("The line earned .* the forecast, .* last year\\."));
    look("report");
    link("Next month").click();
    assertThat(page.locator(".verdict")).containsText("The line should earn");
    open("/demand");
    look("demand");
    open("/settings");
    look("settings");
  }

  private void startAPriceTest() {
    open("/tests");
    assertThat(page.locator("tbody tr")).hasCount(5);
    look("test");
    button("Start the test").click();
    assertThat(page.getByText("Fares step up at loads of")).isVisible();
    line.settled();
    awaitReload();
  }

  private void open(String path) {
    awaitReload();
    page.navigate("/lines/" + line.id() + path);
  }

  /** A page reloads itself when the line's work ends, which would cut a navigation short. */
  private void awaitReload() {
    page.locator("main:not(:has([data-working]))").waitFor();
  }

  /**
   * With {@code -Dfarebox.screenshots=FOLDER} it also saves the page, wide and narrow, as for the
   * manual.
   */
  private void look(String name) {
    awaitReload();
    assertPageIsWhole();
    findings.addAll(Accessibility.findings(page));
    String folder = System.getProperty("farebox.screenshots");
    for (int width : folder == null ? List.<Integer>of() : List.of(390, 1200)) {
      page.setViewportSize(width, 720);
      page.waitForTimeout(500);
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of(folder, name + "-" + width + ".png")));
    }
  }
}
