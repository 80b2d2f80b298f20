package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import farebox.engine.Fixtures;
import farebox.engine.compiled.CompiledScenario;
import farebox.format.booking.Order;
import farebox.format.scenario.ScenarioJson;
import farebox.server.departure.Counter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A real server with its embedded database, called over HTTP from this process on the same machine.
 * The client shows a token, as a sales system does. Every booking is flushed to disk before it is
 * answered.
 */
final class DepartureBenchmark implements Benchmark {
  private static final int BUSES = 100;
  private static final int NIGHTLY = 80;
  private static final int CLIENTS = 16;
  private static final int ROUNDS = 20;
  private static final int OFFERS = 2000;
  private static final String NETWORK_POLICY = "network-pricing";
  private static final List<String> JOURNEYS = List.of("1-2", "3-4", "1-3", "2-5");

  @Override
  public String name() {
    return "departures";
  }

  @Override
  public void run(Report report) {
    try (var farebox = new Installation()) {
      int port = farebox.serve(Runtime.getRuntime().availableProcessors()).awaitPort();
      var server = new Counter(port, farebox.issueToken());
      List<Integer> buses =
          putOnSale(server, ScenarioJson.write(Fixtures.scenario("bus-line")), "dpd-exact", BUSES);
      bookings(report, server, buses);
      offers(report, server, buses);
      nightlyBatch(report, server);
    }
  }

  /** One a day from the day after tomorrow, so the nearest are well into their sales. */
  static List<Integer> putOnSale(Counter server, byte[] json, String policy, int days) {
    int scenario = server.send("/scenarios", json).json().getInt("id");
    LocalDate first = LocalDate.now(ZoneOffset.UTC).plusDays(2);
    String body =
        """
        {"scenario": %d, "policy": "%s", "departsAt": "%sT12:00:00Z", "lastDay": "%s", "deviationLimit": 100}"""
            .formatted(scenario, policy, first, first.plusDays(days - 1L));
    List<Integer> ids = server.post("/departures", body).json().getList("ids");
    awaitSolves(server, ids);
    return ids;
  }

  private static void awaitSolves(Counter server, List<Integer> ids) {
    for (int id : ids) {
      String departure =
          await()
              .pollDelay(Duration.ZERO)
              .atMost(Duration.ofHours(1))
              .until(
                  () -> server.get("/departures/" + id).body(),
                  body -> body.contains("\"solving\":false"));
      assertThat(departure).contains("\"failure\":null");
    }
  }

  private static void bookings(Report report, Counter server, List<Integer> buses) {
    double cold = bookingsASecond(server, buses, "cold", 201);
    report.figure("the first 2,000 bookings after a start", cold, "a second", "before the JIT");
    bookingsASecond(server, buses, "cool", 201);
    bookingsASecond(server, buses, "warm", 201);
    double rate = bookingsASecond(server, buses, "timed", 201);
    double repeats = bookingsASecond(server, buses, "timed", 200);
    report.figure(
        "bookings over 100 departures, 16 clients",
        rate,
        "a second",
        "target 300; repeats, which write nothing, %.0f".formatted(repeats));
  }

  private static double bookingsASecond(
      Counter server, List<Integer> buses, String batch, int status) {
    int count = ROUNDS * buses.size();
    var next = new AtomicInteger();
    IntConsumer client =
        number -> {
          for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
            String journey = JOURNEYS.get(at / buses.size() % JOURNEYS.size());
            var order = new Order(batch + at, journey, 1, 9.99);
            assertThat(server.book(buses.get(at % buses.size()), order).status()).isEqualTo(status);
          }
        };
    return count / Report.seconds(() -> Counter.race(CLIENTS, client));
  }

  static void offers(Report report, Counter server, List<Integer> buses) {
    IntConsumer ask =
        at ->
            assertThat(server.get("/departures/" + buses.get(at % buses.size()) + "/offers").body())
                .contains("\"on-sale\",\"stale\":false");
    milliseconds(ask);
    double[] offers = milliseconds(ask);
    double[] least = milliseconds(at -> server.get("/schedules"));
    for (int percentile : new int[] {50, 99}) {
      int rank = OFFERS * percentile / 100;
      report.figure(
          "offers, one client, p" + percentile,
          offers[rank],
          "ms",
          (percentile == 99 ? "target 20; " : "") + "an empty list %.1f".formatted(least[rank]));
    }
  }

  private static double[] milliseconds(IntConsumer request) {
    return IntStream.range(0, OFFERS)
        .mapToDouble(at -> 1000 * Report.seconds(() -> request.accept(at)))
        .sorted()
        .toArray();
  }

  private static void nightlyBatch(Report report, Counter server) {
    List<Integer> ids =
        putOnSale(server, ScenarioJson.write(Fixtures.scenario("top50")), NETWORK_POLICY, NIGHTLY);
    double seconds =
        Report.seconds(
            () -> {
              for (int id : ids) {
                assertThat(server.post("/departures/" + id + "/solves", "{}").status())
                    .isEqualTo(202);
              }
              awaitSolves(server, ids);
            });
    CompiledScenario top50 = Fixtures.indexed("top50");
    double alone = Report.warmSeconds(3, () -> Fixtures.solve(top50, NETWORK_POLICY));
    report.figure(
        "80 departures of top50 solved again",
        seconds,
        "s",
        "target 120; 80 bare solves on one thread %.1f; the thesis allows 28,800"
            .formatted(NIGHTLY * alone));
  }
}
