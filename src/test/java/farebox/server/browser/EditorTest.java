package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static farebox.server.Api.EVENING_COACH;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import farebox.format.ScenarioFiles;
import farebox.format.table.Cell;
import farebox.format.table.Excel;
import farebox.format.table.Table;
import farebox.format.workbook.ScenarioTables;
import farebox.server.Api;
import farebox.server.scenario.grid.Sheet;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EditorTest extends BrowserTest {
  @Test
  void showsAFaultAtItsCellAndLosesNothingTyped() {
    String scenario = "/scenarios/" + Api.store(EVENING_COACH);
    page.navigate(scenario + "/edit?table=Seats");
    page.waitForResponse("**/typing", () -> fill("Seats of N1:1", "<b>fifty"));
    page.navigate(scenario);
    link("Open the draft").click();
    page.getByText("Empty tables").click();
    button("Parties").click();
    fill("Share of 1", "80%");
    button("Add a row").click();
    fill("Party size of the new row", "2");
    fill("Share of the new row", "0,2");
    button("Save revision").click();

    assertThat(page.locator("#grid [aria-invalid]")).hasValue("<b>fifty");
    assertThat(page.locator("#grid .fault")).containsText("\"<b>fifty\" is not a number");
    assertPageIsWhole();
    fill("Seats of N1:1", "50");
    button("Save revision").click();

    link("What changed").click();
    assertThat(page.locator(".differences tbody tr"))
        .containsText(new String[] {"46 → 50", "1 → 0.8", "Share: 0.2"});
    assertPageIsWhole();
    button("Restore revision 1").click();
    assertThat(page.locator("#history tbody tr")).hasCount(3);
    assertThat(page.locator("#tables")).containsText("46 standard");
  }

  @Test
  void raisesDemandOnSomeJourneysOfARenamedCopy() {
    page.navigate("/scenarios/" + Api.store(Api.example("shinkansen-high")));
    page.locator(".dropdown summary").click();
    button("Duplicate").click();
    page.locator(".dropdown summary").click();
    link("Rename").click();
    fill("Name", "Golden Week");
    button("Rename").click();
    page.locator(".dropdown summary").click();
    link("Change demand").click();

    page.getByLabel("Journeys from").selectOption("Tokyo");
    page.getByLabel("Amount").fill("+10");
    button("Apply").click();
    assertThat(page.locator(".notice.good")).containsText("Changed 4 rows");
    assertThat(field("Arrivals of TYO-SYH")).hasValue("478.5");
    button("Save revision").click();

    page.locator(".dropdown summary").click();
    button("Archive").click();
    page.navigate("/scenarios");
    assertThat(link("Golden Week")).hasCount(0);
    page.getByText("archived scenario").click();
    assertThat(link("Golden Week")).hasCount(1);
  }

  @Test
  void showsTheSecondOfTwoEditorsAConflict() {
    String editor = "/scenarios/" + Api.store(EVENING_COACH) + "/edit?table=Segments";
    Page second = page;
    page.navigate(editor);
    fill("Arrivals 1 of Ash-Birch", "44");

    page = newWindow();
    page.navigate(editor);
    fill("Arrivals 1 of Ash-Birch", "50");
    fill("Arrivals 2 of Ash-Birch", "30");
    button("Save revision").click();
    assertThat(page.locator("#demand .lede")).containsText("80 customers");

    page = second;
    button("Save revision").click();
    assertThat(page.locator("h1")).hasText("Someone else saved first");
    assertThat(page.locator("#clashes tbody td"))
        .hasText(new String[] {"Segments", "Ash-Birch", "Arrivals 1: 50", "Arrivals 1: 44"});
    assertPageIsWhole();
    button("Save mine on top of theirs").click();
    assertThat(page.locator("#demand .lede")).containsText("74 customers");
  }

  @Test
  void namesTheFaultsOfAWorkbookByTheirCells() {
    List<Table> tables = ScenarioTables.write(Sheet.BUS);
    page.navigate("/scenarios");
    upload(tables.stream().map(EditorTest::spoilt).toList());
    assertThat(page.locator(".faults li"))
        .containsText(new String[] {"Seats, row 2, column C (Seats) \"lots\" is not a number"});
    assertThat(page.locator(".faults")).containsText("Did you mean \"Departs\"?");

    upload(tables);
    assertThat(page.locator("h1")).hasText("Bus");
    page.locator(".dropdown summary").click();
    var download = page.waitForDownload(() -> link("Download workbook").click());
    Assertions.assertThat(ScenarioFiles.read(download.path()).scenario()).isEqualTo(Sheet.BUS);
  }

  private static Table spoilt(Table table) {
    Map<String, Cell> slips = Map.of("46", Cell.of("lots"), "Departs", Cell.of("Deprats"));
    return new Table(
        table.name(),
        table.rows().stream()
            .map(row -> row.stream().map(cell -> slips.getOrDefault(cell.text(), cell)).toList())
            .toList(),
        true);
  }

  private void upload(List<Table> tables) {
    page.getByLabel("Scenario file")
        .setInputFiles(new FilePayload("bus.xlsx", Excel.MEDIA_TYPE, Excel.write(tables)));
    button("Upload").click();
  }
}
