package farebox.server;

import static farebox.server.account.Team.COOKIE;
import static farebox.server.account.Team.PASSWORD;
import static farebox.server.account.Team.signIn;
import static farebox.server.account.Team.stranger;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.database.Database;
import farebox.server.database.EmbeddedDatabase;
import io.restassured.RestAssured;
import io.restassured.builder.RequestSpecBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One analyst's Farebox becomes a team's: from the embedded database to the compose file's. */
class MovingHouseIT {
  private static final String RUN = "\"policies\": [\"bp-dlp\"], \"replications\": 50";

  @TempDir Path folder;

  @AfterEach
  void forgetTheServer() {
    RestAssured.reset();
  }

  @Test
  void keepsItsResultsAndGoesOnWorkingBehindASignIn() throws IOException, SQLException {
    String backup = folder.resolve("backup.zip").toString();
    String results = workAloneAndBackUp(backup);

    try (Database postgres = EmbeddedDatabase.start(folder.resolve("external"))) {
      var compose = new ComposeFile(postgres.login());
      assertSays(compose.run(folder, "server", "restore", backup), "Restored");
      try (FareboxProcess server = compose.up(folder, "server", "--port=0")) {
        RestAssured.baseURI = "http://" + ComposeFile.HOST;
        RestAssured.port = server.awaitPort();
        assertThat(server.output()).contains("Nobody can sign in yet");
        stranger().get(compose.healthPath()).then().statusCode(200);
        stranger().header("Host", "localhost").get("/api/v1/runs").then().statusCode(401);

        signInAsTheFirstAdmin(compose);

        assertThat(resultsOf(1)).isEqualTo(results);
        assertThat(Api.figuresOf(resultsOf(Api.finish(1, RUN)))).isEqualTo(Api.figuresOf(results));
      }
    }
  }

  private String workAloneAndBackUp(String backup) throws IOException {
    String data = "--data=" + folder.resolve("data");
    var server = new FareboxProcess(folder, "serve", "--port=0", data);
    String results;
    try (server) {
      RestAssured.port = server.awaitPort();
      results = resultsOf(Api.finish(Api.store(Api.EVENING_COACH), RUN));
      assertSays(new FareboxProcess(folder, "backup", backup, data), "Saved");
    }
    assertThat(server.output()).doesNotContain("WARN", "ERROR").endsWith("Farebox has stopped.\n");
    return results;
  }

  private void signInAsTheFirstAdmin(ComposeFile compose) throws IOException {
    FareboxProcess command = compose.run(folder, "server", "admin", "Ada");
    command.type(PASSWORD + "\n");
    assertSays(command, "Ada is an admin");
    String session = signIn(stranger(), "Ada", PASSWORD).cookie(COOKIE);
    RestAssured.requestSpecification = new RequestSpecBuilder().addCookie(COOKIE, session).build();
  }

  private static String resultsOf(int run) {
    return Api.get("/runs/" + run + "/results").statusCode(200).extract().asString();
  }

  private static void assertSays(FareboxProcess command, String words) {
    try (command) {
      assertThat(command.awaitExit()).as(command.output()).isZero();
      assertThat(command.output()).hasLineCount(1).contains(words);
    }
  }
}
