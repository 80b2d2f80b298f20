package farebox.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.Api;
import farebox.server.account.Role;
import farebox.server.account.Team;
import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.awaitility.Awaitility;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** One name that is both a formula and markup is given to everything that can have a name. */
@QuarkusTest
class AwkwardNamesTest extends BrowserTest {
  private static final String NAME = "=1+1<script>0</script><u class='made'>";

  @Inject Team team;

  @AfterEach
  void disband() {
    team.disband();
  }

  @Test
  void stayTextInPagesChartsAndFiles() throws IOException {
    Person owner = team.join(NAME, Role.ADMIN);
    String document =
        Api.EVENING_COACH.replaceAll("\"(Evening coach|N1|Ash|Ash-Birch)\"", '"' + NAME + '"');
    int scenario = owner.script().body(document).post("/api/v1/scenarios").path("id");
    int run = finish(owner, scenario);

    page.navigate("/sign-in");
    fill("Name", NAME);
    fill("Password", Team.PASSWORD);
    button("Sign in").click();
    page.waitForURL("/");
    List.of("/", "/scenarios", "/scenarios/" + scenario, "/account", "/accounts", "/runs/" + run)
        .forEach(this::assertShownAsText);
    Stream.of("summary", "data", "plan", "seats", "prices")
        .forEach(tab -> assertShownAsText("/runs/" + run + "/" + tab));
    page.locator("[data-chart]").all().forEach(chart -> chart.hover());
    assertThat(page.locator(".made").count()).isZero();

    assertNoFormulaInCsv(download(owner, "/runs/" + run + "/results.csv"));
    assertNoFormulaInCsv(download(owner, "/runs/" + run + "/plan.csv"));
    assertNoFormulaInExcel(download(owner, "/runs/" + run + "/results.xlsx"));
    assertNoFormulaInExcel(download(owner, "/scenarios/" + scenario + "/scenario.xlsx"));
  }

  private static int finish(Person owner, int scenario) {
    String request =
        """
        {"scenario": %d, "name": "%2$s", "replications": 5,
         "policies": ["fixed-price", {"id": "bp-dlp", "label": "%2$s"}]}
        """;
    int run =
        owner.script().body(request.formatted(scenario, NAME)).post("/api/v1/runs").path("id");
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(() -> owner.script().get("/api/v1/runs/" + run).path("finishedAt") != null);
    return run;
  }

  private void assertShownAsText(String path) {
    page.navigate(path);
    assertPageIsWhole();
    assertThat(page.locator("main").innerText()).as(path).contains(NAME);
    assertThat(page.locator(".made").count()).as(path).isZero();
  }

  private static Response download(Person owner, String path) {
    Response file = owner.script().get("/api/v1" + path);
    assertThat(file.header("Content-Disposition")).matches("attachment; filename=\"[\\w.-]+\"");
    return file;
  }

  private static void assertNoFormulaInCsv(Response file) throws IOException {
    assertThat(
            CSVFormat.DEFAULT.parse(new StringReader(file.asString())).stream()
                .flatMap(CSVRecord::stream))
        .anyMatch(cell -> cell.contains(NAME))
        .noneMatch(cell -> cell.startsWith("="));
  }

  private static void assertNoFormulaInExcel(Response file) throws IOException {
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file.asByteArray()))) {
      List<Cell> cells = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheet.read().forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
      }
      assertThat(cells)
          .anyMatch(cell -> cell.getText().equals(NAME))
          .allMatch(cell -> cell.getFormula() == null);
    }
  }
}
