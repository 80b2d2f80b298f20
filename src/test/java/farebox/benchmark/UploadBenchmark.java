package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.format.booking.Order;
import farebox.server.Api;
import farebox.server.FareboxProcess;
import farebox.server.database.Login;
import farebox.server.departure.Counter;
import farebox.server.departure.Lines;
import farebox.server.departure.OnSale;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The largest upload of bookings, while other clients book on its departure and on another. */
final class UploadBenchmark implements Benchmark {
  private static final int ROWS = 50_000;
  private static final String HEADER = "reference,product,seats,price,cancelled\n";
  private static final List<String> PRODUCTS = List.of("first", "second", "both");

  private final AtomicInteger nextReference = new AtomicInteger();

  @Override
  public String name() {
    return "uploads";
  }

  @Override
  public void run(Report report) {
    try (var installation = new Installation()) {
      Login direct = installation.login();
      measure(report, installation, direct, "local database");
      int port = URI.create(direct.url().substring("jdbc:".length())).getPort();
      try (var link = new SlowLink(port, Duration.ofMillis(1))) {
        String url = direct.url().replace(":" + port, ":" + link.port());
        measure(
            report, installation, new Login(url, direct.user(), direct.password()), "1 ms away");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void measure(Report report, Installation installation, Login login, String where) {
    try (FareboxProcess process = installation.launch(login, "serve", "--port=0")) {
      RestAssured.port = process.awaitPort();
      var server = new Counter(RestAssured.port);
      int first = putOnSale();
      int second = putOnSale();
      IntStream.range(0, 100).forEach(turn -> book(server, second));
      upload(report, server, first, second, "first upload, " + where, "");
      upload(report, server, second, first, "second upload, " + where, "");
      upload(report, server, second, first, "the same file again, " + where, "");
      upload(report, server, second, first, "all rows cancelled, " + where, "yes");
    }
  }

  private static int putOnSale() {
    int scenario = Api.store(Lines.TWO_LEGS.replace(": 40", ": 90000"));
    Instant leaves = Instant.now().plus(Duration.ofDays(5));
    return OnSale.create(scenario, "fixed-price", leaves, ", \"deviationLimit\": 0").settled().id();
  }

  private void upload(
      Report report, Counter server, int departure, int other, String what, String cancelled) {
    String file =
        IntStream.range(0, ROWS)
            .mapToObj(
                row ->
                    "R%d,%s,1,10,%s\n"
                        .formatted(row, PRODUCTS.get(row % PRODUCTS.size()), cancelled))
            .collect(Collectors.joining("", HEADER, ""));
    var upload =
        CompletableFuture.supplyAsync(
            () ->
                Report.seconds(
                    () ->
                        assertThat(
                                server.post("/departures/" + departure + "/uploads", file).status())
                            .isEqualTo(200)));
    var elsewhere = CompletableFuture.supplyAsync(() -> bookUntil(upload, server, other));
    DoubleSummaryStatistics here = bookUntil(upload, server, departure);
    report.figure(
        "50,000 rows, " + what,
        upload.join(),
        "s",
        "target 3; slowest of %d bookings on it %.2f, and of %d on another %.2f"
            .formatted(
                here.getCount(),
                here.getMax(),
                elsewhere.join().getCount(),
                elsewhere.join().getMax()));
  }

  /** The seconds that each booking took, at up to 20 a second. */
  private DoubleSummaryStatistics bookUntil(Future<?> end, Counter server, int departure) {
    var seconds = new DoubleSummaryStatistics();
    while (!end.isDone()) {
      seconds.accept(Report.seconds(() -> book(server, departure)));
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return seconds;
  }

  private void book(Counter server, int departure) {
    var order = new Order("K" + nextReference.incrementAndGet(), "first", 1, 10);
    assertThat(server.book(departure, order).status()).isEqualTo(201);
  }
}
