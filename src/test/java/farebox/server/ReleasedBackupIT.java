package farebox.server;

import static farebox.server.account.Team.COOKIE;
import static farebox.server.account.Team.PASSWORD;
import static farebox.server.account.Team.signIn;
import static farebox.server.account.Team.stranger;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import farebox.release.JsonChanges;
import farebox.release.Release;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backup that the release made, with one of everything in it, opens whole in this build. */
class ReleasedBackupIT {

  /** The backup holds this token's hash. It opens nothing else. */
  private static final String TOKEN = "farebox_B1gx1U5ICpcR_HNls6sl_Ju3ysLlccyg02kQnKtcNHo";

  /** Sentences that are worded on request, and what a schedule changes as time passes. */
  private static final Set<String> MAY_DIFFER = Set.of("verdict", "inputs", "nextRunAt", "lastRun");

  private static final Pattern TOP_LEVEL_LIST = Pattern.compile("/api/v1/[a-z-]+");
  private static final Pattern LINK = Pattern.compile("(?:href|hx-get)=\"([/?][^\"#]*)");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static FareboxProcess server;

  @BeforeAll
  static void restoreAndServe(@TempDir Path folder) throws IOException {
    String data = "--data=" + folder.resolve("data");
    String backup = Release.FOLDER.resolve("backup.zip").toString();
    try (var restore = new FareboxProcess(folder, "restore", backup, data)) {
      assertThat(restore.awaitExit()).as(restore.output()).isZero();
    }
    server = new FareboxProcess(folder, "serve", "--port=0", data);
    RestAssured.port = server.awaitPort();
    RestAssured.urlEncodingEnabled = false;
  }

  @AfterAll
  static void stop() {
    RestAssured.reset();
    server.close();
    assertThat(server.output()).doesNotContain("ERROR");
  }

  @TestFactory
  Stream<DynamicTest> everyResourceIsAsTheReleaseGaveIt() {
    return Release.documents("backup-answers.jsonl.gz").stream()
        .map(recorded -> dynamicTest(recorded.get("path").asText(), () -> compareWith(recorded)));
  }

  private static void compareWith(JsonNode recorded) {
    String path = recorded.get("path").asText();
    Response today = awaitAnswer(path, answer -> !answer.asString().contains("\"stale\":true"));

    assertThat(today.contentType()).as(path).startsWith(recorded.get("type").asText());
    if (recorded.has("csv")) {
      assertThat(columnsOf(today.asString()))
          .as(path)
          .containsAll(columnsOf(recorded.get("csv").asText()));
    } else if (TOP_LEVEL_LIST.matcher(path).matches()) {
      // Queued jobs change these lists and add to them.
      assertThat(Release.parse(today.asString()).findValuesAsText("id"))
          .as(path)
          .containsAll(recorded.get("answer").findValuesAsText("id"));
    } else if (recorded.has("answer")) {
      assertThat(
              JsonChanges.between(
                  recorded.get("answer"), Release.parse(today.asString()), MAY_DIFFER))
          .as(path)
          .isEmpty();
    }
  }

  private static List<String> columnsOf(String csv) {
    return List.of(csv.lines().findFirst().orElseThrow().split(",", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "runs/10, done",
    "runs/11, done",
    "timetable-imports/5, done",
    "estimates/6, done",
    "departures/5, on-sale"
  })
  void finishesTheJobThatWasQueuedOrHalfDone(String job, String status) {
    Response ended =
        awaitAnswer(
            "/api/v1/" + job,
            answer -> !answer.<String>path("status").matches("queued|running|solving"));

    assertThat(ended.<String>path("status")).as(ended.asString()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"admin", "analyst", "viewer"})
  void keepsThePasswordOf(String name) {
    assertThat(signIn(stranger().urlEncodingEnabled(true), name, PASSWORD).cookie(COOKIE))
        .isNotBlank();
  }

  /** Follows every link. Of those that differ only in their parameters' values, one is enough. */
  @Test
  void everyPageOpens() {
    String session = signIn(stranger().urlEncodingEnabled(true), "admin", PASSWORD).cookie(COOKIE);
    Queue<String> waiting = new ArrayDeque<>(List.of("/"));
    Set<String> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      Response page = stranger().cookie(COOKIE, session).get(address);
      assertThat(page.statusCode()).as(address).isIn(200, 204, 303);
      if (page.contentType().startsWith("text/html")) {
        LINK.matcher(page.asString())
            .results()
            .map(link -> link.group(1).replace("&amp;", "&"))
            .map(link -> link.startsWith("?") ? address.replaceFirst("\\?.*", "") + link : link)
            .filter(link -> !link.startsWith("/api/") && seen.add(link.replaceAll("=[^&]*", "")))
            .forEach(waiting::add);
      }
    }
    assertThat(seen)
        .contains(
            "/runs/3",
            "/sweeps/1",
            "/schedules",
            "/departures/1",
            "/departures/4",
            "/timetables/2",
            "/estimates/4",
            "/accounts/2")
        .anyMatch(address -> address.startsWith("/scenarios/1/drafts/"));
  }

  private static Response awaitAnswer(String path, Predicate<Response> wanted) {
    return await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInSameThread()
        .until(
            () -> {
              Response answer = stranger().header("Authorization", "Bearer " + TOKEN).get(path);
              assertThat(answer.statusCode()).as("%s: %s", path, answer.asString()).isEqualTo(200);
              return answer;
            },
            wanted);
  }
}
