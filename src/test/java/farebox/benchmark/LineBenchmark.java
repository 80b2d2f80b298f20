package farebox.benchmark;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.text.NumberText;
import farebox.format.scenario.ScenarioJson;
import farebox.server.departure.Counter;
import farebox.server.line.TestLine;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Times a year's export from upload to controls on a real server, and then a line's pages. */
final class LineBenchmark implements Benchmark {

  private static final int DAYS = 365;
  private static final int VIEWS = 5;
  private static final LocalDate TODAY = SyntheticOperator.date(DAYS);

  @Override
  public String name() {
    return "lines";
  }

  @Override
  public void run(Report report) {
    try (var installation = new Installation()) {
      installation.stopClockAt(TODAY.atStartOfDay().toInstant(ZoneOffset.UTC));
      installation.serve(2);
      TestLine small = small(report, installation.folder());
      large(report, installation.folder(), small);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A synthetic operator's line, on sale with no sales yet, and its export. */
  private record Prepared(TestLine line, byte[] export, String rows) {

    static Prepared of(Path folder, int services, int stops, String settings) throws IOException {
      var operator = new SyntheticOperator();
      operator.services = services;
      operator.stops = stops;
      operator.customers = stops == 3 ? 120 : 155;
      Path sales = folder.resolve("sales.csv");
      String rows = NumberText.count(operator.writeSales(sales, DAYS), "row");
      var packed = new ByteArrayOutputStream();
      try (var out = new GZIPOutputStream(packed, 1 << 16)) {
        Files.copy(sales, out);
      }
      String scenario = new String(ScenarioJson.write(operator.lineWithTokenForecast()), UTF_8);
      return new Prepared(
          TestLine.create(scenario, "\"timeZone\": \"UTC\", " + settings).settled(),
          packed.toByteArray(),
          rows);
    }

    int send() {
      return line.send("/sales", export).statusCode(202).extract().path("id");
    }
  }

  private static TestLine small(Report report, Path folder) throws IOException {
    Prepared small = Prepared.of(folder, 4, 3, "\"daysOnSale\": 35");
    for (String turn : List.of("the first time", "again")) {
      double seconds =
          Report.seconds(
              () -> {
                small.send();
                small.line().settled().text("/controls.csv");
              });
      report.figure(
          small.rows() + ", upload to controls, " + turn, seconds, "s", "target: under 30");
    }
    return small.line();
  }

  /**
   * Its policy is a plain rule, since the benchmark of pricing times {@code auto} on such a line.
   */
  private static void large(Report report, Path folder, TestLine small) throws IOException {
    Prepared large = Prepared.of(folder, 200, 6, "\"daysOnSale\": 90, \"policy\": \"load-steps\"");
    TestLine line = large.line();
    var server = new Counter(RestAssured.port);
    List<String> offers =
        Stream.of(small, line)
            .map(each -> "/departures/" + each.departure(TODAY.plusDays(3)).id() + "/offers")
            .toList();
    percentiles99(server, offers, pause(10));
    double[] idle = percentiles99(server, offers, pause(10));

    var load =
        CompletableFuture.supplyAsync(
            () -> Report.seconds(() -> awaitRecorded(line, large.send())));
    double[] during = percentiles99(server, offers, load);
    report.figure(large.rows() + ", upload to ledger", load.join(), "s", "target: under 180");
    for (int at = 0; at < offers.size(); at++) {
      report.figure(
          "  offers of the " + (at == 0 ? "small" : "large") + " line at p99 meanwhile",
          during[at],
          "ms",
          "target: under 20; idle " + NumberText.tenths(idle[at]));
    }
    report.figure(
        "  from there to controls, by load-steps", Report.seconds(() -> awaitIdle(line)), "s", "");
    report.figure("  controls as CSV", Report.seconds(() -> line.text("/controls.csv")), "s", "");

    for (String page :
        List.of(
            "",
            "/dates/" + TODAY.plusDays(4) + "?service=S7",
            "/alerts",
            "/report",
            "/adjustments",
            "/tests")) {
      Runnable view = () -> given().get("/lines/" + line.id() + page).then().statusCode(200);
      double first = Report.seconds(view);
      report.figure(
          "  page /lines/{id}" + page,
          1000 * Report.warmSeconds(VIEWS, view),
          "ms",
          "target: under 300; first view %.0f".formatted(1000 * first));
    }
  }

  private static void awaitRecorded(TestLine line, int upload) {
    JsonPath ended =
        await()
            .atMost(Duration.ofMinutes(20))
            .pollInterval(Duration.ofSeconds(1))
            .until(
                () -> line.get("/uploads/" + upload),
                found -> !List.of("queued", "running").contains(found.getString("status")));
    assertThat(ended.getString("status")).as(ended.getString("failure")).isEqualTo("recorded");
  }

  private static void awaitIdle(TestLine line) {
    await()
        .atMost(Duration.ofMinutes(30))
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> !line.get("").getBoolean("working"));
    line.settled();
  }

  private static Future<?> pause(int seconds) {
    return CompletableFuture.runAsync(
        () -> LockSupport.parkNanos(Duration.ofSeconds(seconds).toNanos()));
  }

  /** In milliseconds, for each path, of one client that asks about 30 times a second. */
  private static double[] percentiles99(Counter server, List<String> paths, Future<?> until) {
    List<DoubleStream.Builder> times = paths.stream().map(path -> DoubleStream.builder()).toList();
    for (int turn = 0; !until.isDone(); turn = (turn + 1) % paths.size()) {
      String path = paths.get(turn);
      times
          .get(turn)
          .add(1000 * Report.seconds(() -> assertThat(server.get(path).status()).isEqualTo(200)));
      LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
    }
    return times.stream()
        .map(each -> each.build().sorted().toArray())
        .mapToDouble(sorted -> sorted[(int) (0.99 * sorted.length)])
        .toArray();
  }
}
