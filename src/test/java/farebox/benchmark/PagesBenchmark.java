package farebox.benchmark;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.format.scenario.ScenarioJson;
import farebox.server.Api;
import farebox.server.FareboxProcess;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;

/**
 * How long a real server takes to answer: with a long history, on a large network, and when busy.
 */
final class PagesBenchmark implements Benchmark {
  private static final int RUNS = 10_000;
  private static final int READ_AHEAD = 4;
  private static final int VIEWS = 5;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** The copies have no results, which no list reads. */
  private static final String COPY_THE_FIRST_RUN =
      """
      with copies as (
        insert into run (revision_id, name, request, status, progress, winner, winner_profit, created_at, finished_at)
        select revision_id, 'Run ' || copy, request, status, progress, winner, winner_profit, created_at, finished_at
        from run, generate_series(1, %d) copy where id = 1 returning 1)
      select count(*) from copies
      """;

  @Override
  public String name() {
    return "pages";
  }

  @Override
  public void run(Report report) {
    try (var farebox = new Installation()) {
      FareboxProcess server = farebox.serve(CORES);
      int small = Api.store(Api.example("shinkansen-high"));
      String coaches = "\"policies\": [\"static-fixed\", \"dynamic-flexible\"], \"replications\": ";
      int first = Api.finish(small, coaches + 20);
      int second = Api.finish(small, coaches + 21);
      farebox.number(COPY_THE_FIRST_RUN.formatted(RUNS));
      List<String> history =
          List.of(
              "/",
              "/runs",
              "/runs?page=500",
              "/runs?search=run+9999&status=done",
              "/api/v1/runs",
              "/scenarios/" + small,
              "/runs/" + first,
              "/compare?run=" + first + "&run=" + second);
      view(report, "10,000 runs", history, "target 200");

      int older = storeTop400();
      for (int newer = 0; newer < READ_AHEAD; newer++) {
        Api.store(Api.EVENING_COACH);
      }
      int large = storeTop400();
      view(report, "top400, just stored", List.of("/scenarios/" + large), "target 1000");
      int run = Api.finish(large, "\"policies\": [\"fixed-price\"], \"replications\": 2");
      server.close();
      farebox.serve(CORES);
      List<String> network =
          List.of(
              "/scenarios/" + large,
              "/scenarios/" + large + "?table=Products&rows=100",
              "/runs/new?scenario=" + large,
              "/sweeps/new?scenario=" + large,
              "/runs/" + run,
              "/runs/" + run + "/prices",
              "/runs/" + run + "/seats",
              "/scenarios/" + large + "/edit");
      view(report, "top400, after a restart", network, "target 1000");
      view(report, "top400, not in memory", List.of("/scenarios/" + older), "target 1000");

      int longRun = Api.start(small, coaches + 1_000_000);
      Api.awaitRun(longRun, found -> found.getString("status").equals("running"));
      view(report, "during a long run", List.of("/", "/runs/" + first), "target 200");
      report.figure(
          "during a long run: a short run",
          Report.seconds(() -> Api.finish(small, coaches + 20)),
          "s",
          "a shard's turn is 2 s");
    }
  }

  private static int storeTop400() {
    byte[] json = ScenarioJson.write(Fixtures.scenario("top400"));
    return given().body(json).post("/api/v1/scenarios").then().statusCode(201).extract().path("id");
  }

  private static void view(Report report, String setting, List<String> paths, String target) {
    for (String path : paths) {
      double first = 1000 * Report.seconds(() -> fetch(path));
      report.figure(
          setting + ": " + path,
          1000 * Report.warmSeconds(VIEWS, () -> fetch(path)),
          "ms",
          "first view %.0f; %s".formatted(first, target));
    }
  }

  private static void fetch(String path) {
    try (var page =
        URI.create("http://localhost:" + RestAssured.port + path).toURL().openStream()) {
      assertThat(page.readAllBytes()).isNotEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
