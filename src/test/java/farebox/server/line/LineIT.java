package farebox.server.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.server.FareboxProcess;
import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Login;
import farebox.server.database.Sql;
import farebox.server.departure.OnSale;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A line runs for a fortnight on the packaged server, which is killed in the middle of an upload
 * and of a publication. A lock on one departure holds each of those at a known point.
 */
class LineIT {

  private static final LocalDate START = LocalDate.of(2031, 3, 20);
  private static final int NIGHTS = 15;
  private static final int DAYS_ON_SALE = 5;
  private static final int SALES_A_DAY = 2;

  @TempDir Path folder;

  private Database postgres;
  private FareboxProcess server;
  private TestLine line;

  @AfterEach
  void stop() {
    server.close();
    postgres.close();
    RestAssured.reset();
  }

  @Test
  void losesNothingCountsNothingTwiceAndNeverShowsHalfAPublication()
      throws IOException, SQLException {
    postgres = EmbeddedDatabase.start(folder.resolve("database"));
    setClock(0);
    serve();
    line =
        TestLine.create(
                TestLine.TWO_COACHES,
                "\"timeZone\": \"Europe/Paris\", \"daysOnSale\": " + DAYS_ON_SALE)
            .settled();

    for (int night = 1; night <= NIGHTS; night++) {
      setClock(night);
      if (night == 5) {
        killInMidUpload(night);
      } else {
        line.send("/sales", export(night)).statusCode(202);
      }
      line.settled();
      if (night == 11) {
        killInMidPublication(night);
      }
      assertThat(count("booking where replaced_by is null"))
          .as("night " + night)
          .isEqualTo(rowsUntil(night));
      assertThat(number("select sum(revenue) from departure")).isEqualTo(10 * rowsUntil(night));
      assertThat(line.get("/controls").getList("controls.date", String.class).stream().distinct())
          .containsExactlyElementsOf(
              START
                  .plusDays(night)
                  .datesUntil(START.plusDays(night + DAYS_ON_SALE))
                  .map(LocalDate::toString)
                  .toList());
    }
    assertThat(
            count(
                "(select from priced_date group by publication_id having count(distinct version) <> 1) as split"))
        .isZero();
    assertThat(line.get("/publications?limit=500").getList("items.status")).containsOnly("done");
  }

  private void killInMidUpload(int night) throws IOException, SQLException {
    line.settled();
    try (Connection holder = lock(START.plusDays(night + 2))) {
      line.send("/sales", export(night)).statusCode(202);
      awaitBlocked();
      assertThat(count("booking")).isEqualTo(rowsUntil(night - 1));
      server.kill();
      holder.rollback();
    }
    serve();
  }

  private void killInMidPublication(int night) throws IOException, SQLException {
    String before = line.text("/controls.csv");
    int version = line.get("").getInt("version");
    OnSale first = line.departure(START.plusDays(night + 1));
    Double price = first.offer("E-AB").price();
    try (Connection holder = lock(START.plusDays(night + DAYS_ON_SALE - 1))) {
      line.post(
              "/adjustments",
              "{\"kind\": \"rule\", \"action\": \"close\", \"service\": \"E2\", \"reason\": \"Works\"}")
          .statusCode(201);
      awaitBlocked();
      assertThat(line.text("/controls.csv")).isEqualTo(before).contains(",E2,");
      assertThat(first.offer("E-AB").price()).isNotNull().isEqualTo(price);
      server.kill();
      holder.rollback();
    }
    serve();
    assertThat(line.settled().text("/controls.csv")).doesNotContain(",E2,");
    assertThat(line.get("").getInt("version")).isEqualTo(version + 1);
    assertThat(first.offer("E-AB").price()).isNull();
  }

  /** The sales of the last three days, so that each export overlaps the two before it. */
  private static byte[] export(int night) {
    var csv = new StringBuilder("Reference,Booked at,Travel date,Product,Price\n");
    for (int day = Math.max(0, night - 3); day < night; day++) {
      for (int ahead = 0; ahead < DAYS_ON_SALE; ahead++) {
        for (int sale = 0; sale < SALES_A_DAY; sale++) {
          csv.append(
              "R%d-%d-%d,%sT07:30,%s,%s,10\n"
                  .formatted(
                      day,
                      ahead,
                      sale,
                      START.plusDays(day),
                      START.plusDays(day + ahead),
                      List.of("M-AB", "M-BC", "E-AB").get((day + sale) % 3)));
        }
      }
    }
    return csv.toString().getBytes(UTF_8);
  }

  private static int rowsUntil(int night) {
    return night * DAYS_ON_SALE * SALES_A_DAY;
  }

  private void setClock(int night) throws IOException {
    Path next = Files.writeString(folder.resolve("next"), START.plusDays(night) + "T04:00:00Z");
    Files.move(next, folder.resolve("clock"), StandardCopyOption.ATOMIC_MOVE);
  }

  private void serve() throws IOException {
    Login login = postgres.login();
    server =
        new FareboxProcess(
            folder,
            Map.of(
                "FAREBOX_DATABASE_URL",
                login.url(),
                "FAREBOX_DATABASE_USER",
                login.user(),
                "FAREBOX_DATABASE_PASSWORD",
                login.password(),
                "FAREBOX_CLOCK_FILE",
                folder.resolve("clock").toString(),
                "FAREBOX_LINES_DATES_PER_SHARD",
                "3",
                "FAREBOX_DATABASE_WAIT_SECONDS",
                "60"),
            "serve",
            "--port=0");
    RestAssured.port = server.awaitPort();
  }

  private Connection lock(LocalDate date) throws SQLException {
    Connection connection = postgres.login().connect();
    connection.setAutoCommit(false);
    assertThat(
            Sql.texts(
                connection,
                "select id from departure where travel_date = ?::date for no key update",
                date.toString()))
        .hasSize(1);
    return connection;
  }

  private void awaitBlocked() {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                count(
                        "pg_stat_activity where wait_event_type = 'Lock' and query like '%from departure %'")
                    > 0);
  }

  private int count(String rows) throws SQLException {
    return number("select count(*) from " + rows);
  }

  private int number(String query) throws SQLException {
    try (Connection connection = postgres.login().connect()) {
      return Integer.parseInt(Sql.texts(connection, query).get(0));
    }
  }
}
