package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Fixtures;
import farebox.engine.run.RunRequest;
import farebox.engine.run.Runner;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.server.Api;
import farebox.server.FareboxProcess;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** One run on one worker, on two and on the server, and what sharing it out costs the database. */
final class WorkersBenchmark implements Benchmark {
  private static final String SCENARIO = "shinkansen-high";
  private static final int REPLICATIONS = 8000;
  private static final int WARM_UP = REPLICATIONS / 5;

  @Override
  public String name() {
    return "workers";
  }

  /** What the database has done since it started. */
  private record Load(double shards, double busySeconds, double logBytes, double writes) {
    static Load of(Installation farebox) {
      return new Load(
          farebox.number("select last_value from shard_id_seq"),
          farebox.number(
              "select sum(active_time + idle_in_transaction_time) / 1000 from pg_stat_database"),
          farebox.number("select pg_current_wal_lsn() - '0/0'"),
          farebox.number("select pg_current_xact_id()"));
    }
  }

  private record Timed(double seconds, String figures) {}

  @Override
  public void run(Report report) {
    try (var farebox = new Installation()) {
      FareboxProcess server = farebox.serve(0);
      FareboxProcess first = farebox.launch("worker", "--threads=1");
      FareboxProcess second = farebox.launch("worker", "--threads=1");
      int scenario = Api.store(Api.example(SCENARIO));
      first.awaitWorker();
      second.awaitWorker();
      time(scenario, 2 * WARM_UP);

      Timed two = time(scenario, REPLICATIONS);
      second.close();
      Load before = Load.of(farebox);
      Timed one = time(scenario, REPLICATIONS);
      Load after = Load.of(farebox);

      first.close();
      server.close();
      farebox.serve(1);
      time(scenario, WARM_UP);
      Timed alone = time(scenario, REPLICATIONS);
      assertThat(List.of(two.figures(), alone.figures())).containsOnly(one.figures());
      inThisProcess(1, WARM_UP / 2);
      double oneThread = inThisProcess(1, WARM_UP);
      double twoThreads = inThisProcess(2, WARM_UP);
      report.figure(
          "one worker of one thread",
          one.seconds(),
          "s",
          "%.1f s at the pace of a plain thread".formatted(oneThread * REPLICATIONS / WARM_UP));
      report.figure("the server's own thread", alone.seconds(), "s", "the same figures");
      report.figure("two such workers", two.seconds(), "s", "the same figures");
      report.figure(
          "two workers against one",
          one.seconds() / two.seconds(),
          "times as fast",
          "target 1.7; two plain threads %.2f".formatted(oneThread / twoThreads));
      report(report, before, after, one.seconds());
    }
  }

  private static void report(Report report, Load before, Load after, double seconds) {
    double busy = (after.busySeconds() - before.busySeconds()) / seconds;
    report.figure(
        "a busy worker: shards", (after.shards() - before.shards()) / seconds, "a second", "");
    report.figure(
        "a busy worker: transactions that write",
        (after.writes() - before.writes()) / seconds,
        "a second",
        "");
    report.figure(
        "a busy worker: write-ahead log",
        (after.logBytes() - before.logBytes()) / seconds / 1000,
        "kB a second",
        "");
    report.figure(
        "a busy worker: time in statements and transactions", 1000 * busy, "ms a second", "");
    report.figure("workers that would keep one connection busy", 1 / busy, "workers", "");
  }

  private static Timed time(int scenario, int replications) {
    int run =
        Api.start(
            scenario, "\"policies\": [\"dynamic-flexible\"], \"replications\": " + replications);
    JsonPath ended = Installation.awaitDone(run);
    Duration taken =
        Duration.between(
            Instant.parse(ended.getString("createdAt")),
            Instant.parse(ended.getString("finishedAt")));
    return new Timed(
        taken.toMillis() / 1000.0,
        Api.figuresOf(Api.get("/runs/" + run + "/results").statusCode(200).extract().asString()));
  }

  private static double inThisProcess(int threads, int replications) {
    var runner =
        new Runner(
            Fixtures.indexed(SCENARIO),
            RunRequest.of(List.of("dynamic-flexible"), replications, 1));
    try (var workers = new Workers(threads)) {
      return Report.seconds(() -> runner.run(workers, Progress.NONE));
    }
  }
}
