package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.format.booking.Order;
import farebox.server.Api;
import farebox.server.FareboxProcess;
import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import farebox.server.database.Login;
import farebox.server.database.Schema;
import farebox.server.database.backup.Backup;
import farebox.server.database.backup.BackupFile;
import farebox.server.database.backup.Restore;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two servers, whose solves a worker does, are raced, killed, and replaced by a third on their
 * database's backup.
 */
class DepartureIT {
  private static final int CLIENTS = 16;
  private static final String[] SERVE = {"serve", "--port=0"};
  private static final int SEATS = 40;
  private static final Instant LEAVES = Instant.now().plus(Duration.ofDays(11));
  private static final String NO_LIMIT = ", \"deviationLimit\": 0";

  @TempDir Path folder;

  @AfterEach
  void forgetThePort() {
    RestAssured.reset();
  }

  @Test
  void sellsExactlyItsSeatsAndKeepsBookingsAndPublishedPricesThroughAKill()
      throws IOException, SQLException {
    try (Database postgres = EmbeddedDatabase.start(folder.resolve("data"));
        FareboxProcess worker = start(postgres, 2, "worker");
        FareboxProcess first = start(postgres, 0, SERVE);
        FareboxProcess second = start(postgres, 0, SERVE)) {
      RestAssured.port = first.awaitPort();
      List<Counter> servers =
          List.of(new Counter(RestAssured.port), new Counter(second.awaitPort()));
      raceForTheSeats(servers);
      OnSale rising = publishAHighPriceAndLowerTheForecast();
      second.kill();
      worker.kill();
      OnSale busy =
          OnSale.create(
              Api.store(Lines.TWO_LEGS.replace(": 40", ": 9000")), "fixed-price", LEAVES, NO_LIMIT);
      Set<String> acknowledged = bookUntilKilled(servers.get(0), busy, first);
      replaceByItsBackup(postgres);

      try (FareboxProcess third = start(postgres, 2, SERVE)) {
        RestAssured.port = third.awaitPort();
        List<String> kept = busy.get("/bookings?limit=500").getList("items.reference");
        assertThat(kept).containsAll(acknowledged);
        assertThat(busy.get("").getInt("seatsSold")).isEqualTo(kept.size());
        assertThat(rising.offer("first").price()).isEqualTo(20);
        assertThat(rising.solveNow().settled().offer("first").price()).isEqualTo(20);
        assertThat(rising.get("").getString("failure")).isNull();
      }
    }
  }

  /** Clients come in pairs that send the same bookings, one to each server. */
  private static void raceForTheSeats(List<Counter> servers) {
    OnSale departure = OnSale.create(Api.store(Lines.TWO_LEGS), "dpd-exact", LEAVES, "");
    List<String> products = List.of("both", "first", "second");
    List<Order> sold = Collections.synchronizedList(new ArrayList<>());
    Counter.race(
        CLIENTS,
        client -> {
          for (int turn = 0; turn < 18; turn++) {
            var order = new Order(client / 2 + "-" + turn, products.get(turn % 3), 1, 10);
            int status = servers.get(client % 2).book(departure.id(), order).status();
            assertThat(status).isIn(200, 201, 409);
            if (status == 201) {
              sold.add(order);
            }
          }
        });

    assertThat(sold).doesNotHaveDuplicates();
    assertThat(sold).filteredOn(order -> !order.product().equals("second")).hasSize(SEATS);
    assertThat(sold).filteredOn(order -> !order.product().equals("first")).hasSize(SEATS);
    assertThat(departure.settled().get("/offers").getList("offers.seatsLeft")).containsOnly(0);
  }

  private static OnSale publishAHighPriceAndLowerTheForecast() {
    int scenario = Api.store(Lines.RISING.replace("[30]", "[300]"));
    OnSale departure = OnSale.create(scenario, "auto", LEAVES, NO_LIMIT).settled();
    assertThat(departure.offer("first").price()).isEqualTo(20);
    Lines.revise(scenario, Lines.RISING);
    departure.override("forecast", "\"revision\": 2").statusCode(201);
    return departure.settled();
  }

  private static Set<String> bookUntilKilled(
      Counter server, OnSale departure, FareboxProcess process) {
    Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    var next = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Counter.race(
                    CLIENTS,
                    client -> {
                      while (true) {
                        int number = next.incrementAndGet();
                        if (number == 100) {
                          process.kill();
                        }
                        var order = new Order("K" + number, "both", 1, 20);
                        assertThat(server.book(departure.id(), order).status()).isEqualTo(201);
                        acknowledged.add(order.reference());
                      }
                    }))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(100 - CLIENTS);
    return acknowledged;
  }

  private void replaceByItsBackup(Database postgres) throws SQLException {
    Path backup = folder.resolve("backup.zip");
    Backup.write(postgres.login(), backup);
    new Schema(postgres.login()).drop();
    Restore.into(postgres.login(), BackupFile.check(backup));
  }

  private FareboxProcess start(Database postgres, int jobThreads, String... command)
      throws IOException {
    Login login = postgres.login();
    return new FareboxProcess(
        folder,
        Map.of(
            "FAREBOX_DATABASE_URL",
            login.url(),
            "FAREBOX_DATABASE_USER",
            login.user(),
            "FAREBOX_DATABASE_PASSWORD",
            login.password(),
            "FAREBOX_JOBS_THREADS",
            Integer.toString(jobThreads)),
        command);
  }
}
