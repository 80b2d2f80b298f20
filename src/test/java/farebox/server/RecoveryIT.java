package farebox.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryIT {
  @TempDir Path folder;

  @AfterEach
  void forgetThePort() {
    RestAssured.reset();
  }

  @Test
  void finishesARunAfterKillWithTheCommandLinesFigures() throws IOException {
    int run;
    try (FareboxProcess first = serve()) {
      RestAssured.port = first.awaitPort();
      assertRefusesASecondServer();
      run =
          Api.start(
              Api.store(Api.example("shinkansen-high")),
              "\"policies\": [\"fixed-price\"], \"replications\": 1000, \"seed\": 5");
      Api.awaitRun(run, found -> found.getDouble("progress") > 0);
      first.kill();
    }
    Instant killed = Instant.now();

    FareboxProcess second = serve();
    try (second;
        FareboxProcess command = compare()) {
      RestAssured.port = second.awaitPort();
      JsonPath ended = Api.awaitEnd(run);

      assertThat(Instant.parse(ended.getString("finishedAt"))).isAfter(killed);
      assertThat(command.awaitExit()).isZero();
      assertThat(Api.figuresOf(Api.get("/runs/" + run + "/results").extract().asString()))
          .isEqualTo(Api.figuresOf(command.output()));
    }
    assertThat(second.output()).doesNotContain("Exception");
    assertThat(folder.resolve("data/postgres/postmaster.pid")).doesNotExist();
  }

  private void assertRefusesASecondServer() throws IOException {
    try (FareboxProcess rival = serve()) {
      assertThat(rival.awaitExit()).isOne();
      assertThat(rival.output()).hasLineCount(1).contains("Another Farebox");
    }
  }

  private FareboxProcess serve() throws IOException {
    return new FareboxProcess(folder, "serve", "--port=0", "--data=" + folder.resolve("data"));
  }

  private FareboxProcess compare() throws IOException {
    return new FareboxProcess(
        folder,
        "compare",
        "src/main/resources/examples/shinkansen-high.json",
        "--policies=fixed-price",
        "--replications=1000",
        "--seed=5",
        "--threads=1",
        "--json");
  }
}
