package farebox.server.departure;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.notNullValue;

import farebox.format.booking.Order;
import farebox.server.Api;
import farebox.server.database.Sql;
import io.agroal.api.AgroalDataSource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BusyDepartureTest {
  /** More than the pool has connections. */
  private static final int CLIENTS = 60;

  @Inject AgroalDataSource pool;

  private static OnSale putOnSale() {
    return OnSale.create(
            Api.store(Lines.TWO_LEGS), "fixed-price", Instant.now().plus(Duration.ofDays(11)), "")
        .settled();
  }

  @Test
  void aLockedDepartureAnswers503AndHoldsUpNoOther() throws SQLException {
    OnSale locked = putOnSale();
    OnSale other = putOnSale();
    var server = new Counter(RestAssured.port);

    try (Connection holder = pool.getConnection();
        Connection watcher = pool.getConnection()) {
      holder.setAutoCommit(false);
      Sql.texts(holder, "select id from departure where id = " + locked.id() + " for update");
      var waiting =
          CompletableFuture.runAsync(
              () ->
                  Counter.race(
                      CLIENTS,
                      client ->
                          assertThat(
                                  server
                                      .book(locked.id(), new Order("K" + client, "first", 1, 10))
                                      .status())
                              .isEqualTo(503)));
      await().until(() -> waitingForALock(watcher) > 0);

      other.book("a", "first", 1, 10).statusCode(201);
      given().get("/q/health/ready").then().statusCode(200);
      locked.book("a", "first", 1, 10).statusCode(503).header("Retry-After", notNullValue());
      while (!waiting.isDone()) {
        assertThat(waitingForALock(watcher)).isLessThanOrEqualTo(2);
        other.get("/offers");
      }
      waiting.join();
      holder.rollback();
    }

    locked.book("a", "first", 1, 10).statusCode(201);
    assertThat(locked.get("").getInt("seatsSold")).isOne();
  }

  @Test
  void aPoolThatRunsOutAnswers503() throws SQLException {
    OnSale departure = putOnSale();
    List<Connection> taken = new ArrayList<>();
    try {
      while (taken.size() < pool.getConfiguration().connectionPoolConfiguration().maxSize()) {
        taken.add(pool.getConnection());
      }
      departure.book("a", "first", 1, 10).statusCode(503).header("Retry-After", notNullValue());
    } finally {
      for (Connection connection : taken) {
        connection.close();
      }
    }

    departure.book("a", "first", 1, 10).statusCode(201);
  }

  private static int waitingForALock(Connection connection) throws SQLException {
    return Sql.texts(connection, "select pid from pg_stat_activity where wait_event_type = 'Lock'")
        .size();
  }
}
