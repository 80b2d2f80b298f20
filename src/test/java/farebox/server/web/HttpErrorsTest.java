package farebox.server.web;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.hamcrest.Matchers.containsString;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalConnectionFactoryConfigurationSupplier;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class HttpErrorsTest {
  private static final String SCENARIOS = "/api/v1/scenarios";
  private static final String MULTIPART = "multipart/form-data; boundary=x";
  private static final String PART =
      "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\nabc";

  @Inject AgroalDataSource database;

  static Stream<Arguments> unreadable() {
    return Stream.of(
        Arguments.of(SCENARIOS, MULTIPART, PART),
        Arguments.of("/scenarios", MULTIPART, PART),
        Arguments.of(SCENARIOS, MULTIPART, ""),
        Arguments.of(SCENARIOS, MULTIPART, "--x\r\nno\rheader\r\n\r\n--x--"),
        Arguments.of(SCENARIOS, MULTIPART + "; charset=none", PART + "\r\n--x--"),
        Arguments.of(SCENARIOS, ";;/", "{}"),
        Arguments.of("/scenarios/new", "application/x-www-form-urlencoded", "name=%zz"));
  }

  @ParameterizedTest
  @MethodSource("unreadable")
  void aBodyThatCannotBeReadIsTheSendersFault(String path, String type, String body)
      throws IOException {
    try (Socket socket =
        post(path, "Content-Type: " + type + "\r\nContent-Length: " + body.length())) {
      socket.getOutputStream().write(body.getBytes(UTF_8));

      assertThat(answer(socket)).startsWith("HTTP/1.1 400").contains("cut off or malformed");
    }
  }

  @Test
  void aBodyThatIsDeclaredTooLargeIsRefusedUnread() throws IOException {
    try (Socket socket = post(SCENARIOS, "Content-Length: 300000000")) {
      assertThat(answer(socket))
          .startsWith("HTTP/1.1 413")
          .contains(HttpProblem.MEDIA_TYPE, "256 megabytes");
    }
  }

  @Test
  void aChunkedBodyIsCountedAsItComes() throws IOException {
    byte[] megabyte = ("100000\r\n" + " ".repeat(1 << 20) + "\r\n").getBytes(UTF_8);
    try (Socket socket =
        post(SCENARIOS, "Content-Type: " + MULTIPART + "\r\nTransfer-Encoding: chunked")) {
      for (int sent = 0; sent <= 256; sent++) {
        socket.getOutputStream().write(megabyte);
      }
      socket.getOutputStream().write("0\r\n\r\n".getBytes(UTF_8));

      assertThat(answer(socket))
          .startsWith("HTTP/1.1 413")
          .contains(HttpProblem.MEDIA_TYPE, "256 megabytes");
    }
  }

  @Test
  void anAddressOrHeadersThatAreTooLongGetAProblemOrAPage() {
    String text = "x".repeat(100_000);

    given()
        .queryParam("a", text)
        .get(SCENARIOS)
        .then()
        .statusCode(414)
        .contentType(HttpProblem.MEDIA_TYPE);
    given()
        .queryParam("a", text)
        .get("/")
        .then()
        .statusCode(414)
        .body(containsString("<h1>Address too long"));
    given()
        .header("X-Note", text)
        .get(SCENARIOS)
        .then()
        .statusCode(431)
        .contentType(HttpProblem.MEDIA_TYPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DELETE | /api/v1/scenarios                 | GET, HEAD, OPTIONS, POST
          GET    | /api/v1/runs/1/cancel             | OPTIONS, POST
          POST   | /api/v1/scenarios/1/scenario.json | GET, HEAD, OPTIONS
          POST   | /runs/1                           | GET, HEAD, OPTIONS
          PUT    | /                                 | GET, HEAD, OPTIONS
          """)
  void aWrongMethodIsToldTheRightOnes(String method, String path, String allowed) {
    given().request(method, path).then().statusCode(405).header("Allow", allowed);
  }

  @Test
  void aLockThatIsNotFreedInTimeMeansBusy() throws SQLException {
    try (Connection holder = database.getConnection();
        Connection waiter = database.getConnection();
        Statement hold = holder.createStatement();
        Statement wait = waiter.createStatement()) {
      holder.setAutoCommit(false);
      hold.execute("select pg_advisory_xact_lock(42)");

      assertBusy(
          catchThrowable(
              () -> wait.execute("set local lock_timeout = 20; select pg_advisory_xact_lock(42)")));
      holder.rollback();
    }
  }

  @Test
  void aPoolThatRunsOutMeansBusy() throws SQLException {
    var connections =
        new AgroalConnectionFactoryConfigurationSupplier(
            database
                .getConfiguration()
                .connectionPoolConfiguration()
                .connectionFactoryConfiguration());
    var settings =
        new AgroalDataSourceConfigurationSupplier()
            .connectionPoolConfiguration(
                pool ->
                    pool.maxSize(1)
                        .acquisitionTimeout(Duration.ofSeconds(2))
                        .connectionFactoryConfiguration(connections));
    try (AgroalDataSource pool = AgroalDataSource.from(settings);
        Connection only = pool.getConnection()) {
      assertThat(only.isClosed()).isFalse();
      assertBusy(catchThrowable(pool::getConnection));
    }
  }

  @Test
  void otherDatabaseErrorsAreNotWorthRetrying() {
    assertThat(Overload.explains(new SQLException("duplicate key", "23505"))).isFalse();
  }

  private static void assertBusy(Throwable failure) {
    HttpProblem problem = ErrorResponses.problemOf(new IllegalStateException(failure));

    assertThat(problem.status()).isEqualTo(503);
    assertThat(problem.type()).endsWith(":busy");
    assertThat(problem.headers()).containsEntry("Retry-After", "5");
  }

  /** A plain socket, since an HTTP client would mend or refuse these requests. */
  private static Socket post(String path, String headers) throws IOException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port);
    socket.setSoTimeout(60_000);
    socket
        .getOutputStream()
        .write(
            ("POST "
                    + path
                    + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                    + headers
                    + "\r\n\r\n")
                .getBytes(UTF_8));
    return socket;
  }

  private static String answer(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }
}
