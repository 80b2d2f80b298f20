package farebox.server.estimate;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.zip.GZIPInputStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EstimateApiTest {
  private static final String DATE_COLUMN = "Travel date=" + Operator.DATE_HEADING;

  @Inject DataSource database;

  private static RequestSpecification export(String sales) {
    return given().multiPart("sales", "sales.csv", sales.getBytes(UTF_8));
  }

  private static RequestSpecification mapped(String sales) {
    return export(sales)
        .multiPart("column", DATE_COLUMN)
        .multiPart("asOf", Operator.AS_OF.toString());
  }

  private static double arrivals(int scenario) {
    return Api.get("/scenarios/" + scenario)
        .extract()
        .jsonPath()
        .getDouble("forecast.segments.arrivals.flatten().sum()");
  }

  @Test
  void learnsFromAnExportAndSavesAnyDateOnce() {
    int id =
        mapped(Operator.SALES)
            .multiPart("days", "7")
            .multiPart("elasticity", "1.4")
            .post("/api/v1/estimates?scenario=" + Operator.store())
            .then()
            .statusCode(202)
            .extract()
            .path("id");
    String path = "/estimates/" + id;
    await()
        .atMost(Duration.ofSeconds(90))
        .until(() -> !Api.get(path).extract().<String>path("status").matches("queued|running"));

    Api.get(path)
        .body("status", equalTo("done"))
        .body("report.season.response.stated", equalTo(true))
        .body("report.reading.columnsLeftOut", contains("Passenger name"));
    Api.get(path + "/forecast").body("forecast", hasSize(7 * 6));
    Api.get(path + "/forecast.csv").body(containsString(Operator.AS_OF.plusDays(6).toString()));
    Api.get(path + "/forecast.xlsx").statusCode(200);

    // The operator's Fridays have over twice the demand of its Tuesdays.
    String saveFriday = path + "/save?date=" + Operator.AS_OF.plusDays(4);
    int friday = Api.post(saveFriday, "").statusCode(200).extract().path("id");
    int tuesday =
        Api.post(path + "/save?date=" + Operator.AS_OF.plusDays(1), "").extract().path("id");
    assertThat(arrivals(friday) / arrivals(tuesday)).isBetween(1.5, 2.8);
    Api.post(saveFriday, "").body("id", equalTo(friday));
    Api.post(path + "/save?date=1999-01-01", "").statusCode(422);
    Api.finish(friday, "\"policies\": [\"fixed-price\"], \"replications\": 2");
  }

  @Test
  void showsHowColumnsWouldBeRead() {
    export(Operator.SALES)
        .post("/api/v1/estimates/columns")
        .then()
        .body("[0].missing", contains("Travel date"))
        .body("[0].headings.find { it.heading == 'Seats' }.readAs", equalTo("Seats"))
        .body("[0].headings.find { it.heading == 'Passenger name' }.readAs", equalTo(""));
  }

  @Test
  void refusesFaultsAtOnceAndStoresNothing() {
    String route = "/api/v1/estimates?scenario=" + Operator.store();
    Object jobs = Api.get("/estimates").extract().path("items.id");

    assertRefused(export(Operator.SALES), route, "Travel date");
    assertRefused(
        mapped(Operator.SALES + "Z,2025-01-02 10:00,someday,S1,Stop A,Stop B,1,8,,Z\n"),
        route,
        "someday");
    assertRefused(mapped(Operator.SALES.replace("Stop ", "Halt ")), route, "No row is a sale");
    assertRefused(mapped(Operator.SALES).multiPart("timeZone", "Mars"), route, "no zone");
    assertRefused(mapped(Operator.SALES).multiPart("holiday", "FR"), route, "holidays");
    assertRefused(given().multiPart("days", "7"), route, "No file was chosen");

    Api.get("/estimates").body("items.id", equalTo(jobs));
  }

  private static void assertRefused(RequestSpecification form, String route, String words) {
    form.post(route).then().statusCode(422).body(containsString(words));
  }

  @Test
  void neverStoresAColumnThatItDoesNotRead() throws Exception {
    try (var files = new FileLog()) {
      int id =
          mapped(Operator.SALES).post("/api/v1/estimates?scenario=" + Operator.store()).path("id");
      Api.post("/estimates/" + id + "/cancel", "");

      try (var in = new GZIPInputStream(new ByteArrayInputStream(files.only()))) {
        assertThat(new String(in.readAllBytes(), UTF_8))
            .contains("Stop A")
            .doesNotContain(Operator.PASSENGER);
      }
    }
  }

  /** Copies what is stored of uploads, since a job deletes its files as soon as it ends. */
  private final class FileLog implements AutoCloseable {
    private final Connection connection = database.getConnection();

    FileLog() throws SQLException {
      execute(
          """
          create table file_log (content bytea);
          create rule log_files as on insert to job_file do also insert into file_log values (new.content)
          """);
    }

    byte[] only() throws SQLException {
      try (var rows = connection.createStatement().executeQuery("select content from file_log")) {
        assertThat(rows.next()).isTrue();
        return rows.getBytes(1);
      }
    }

    private void execute(String sql) throws SQLException {
      try (var statement = connection.createStatement()) {
        statement.execute(sql);
      }
    }

    @Override
    public void close() throws SQLException {
      try (connection) {
        execute("drop table file_log cascade");
      }
    }
  }
}
