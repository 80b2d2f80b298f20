package farebox.benchmark;

import static io.restassured.RestAssured.given;

import farebox.server.Api;
import farebox.server.scenario.Example;
import java.time.Duration;
import java.time.Instant;

/** How long an analyst waits for the verdict on each example, on a server that has just started. */
final class VerdictBenchmark implements Benchmark {
  @Override
  public String name() {
    return "verdicts";
  }

  @Override
  public void run(Report report) {
    try (var farebox = new Installation()) {
      farebox.serve(Runtime.getRuntime().availableProcessors());
      Example.ALL.forEach(example -> click(report, example));
    }
  }

  private static void click(Report report, Example example) {
    Instant clicked = Instant.now();
    String page =
        given()
            .redirects()
            .follow(false)
            .post("/runs/examples/" + example.id())
            .then()
            .statusCode(303)
            .extract()
            .header("Location");
    int run = Integer.parseInt(page.substring(page.lastIndexOf('/') + 1));
    Instant ended = Instant.parse(Installation.awaitDone(run).getString("finishedAt"));
    int replications = Api.get("/runs/" + run + "/results").extract().path("replications");
    report.figure(
        example.id(),
        Duration.between(clicked, ended).toMillis() / 1000.0,
        "s",
        "target 20; " + replications + " replications");
  }
}
