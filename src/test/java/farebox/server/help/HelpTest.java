package farebox.server.help;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HelpTest {
  private static String page(String path) {
    return given().get(path).then().statusCode(200).extract().asString();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theGlossaryHasEveryTermThatAPageLinks() throws IOException {
    Set<String> linked = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("frontend/templates"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        found("\\{#term '([^']+)'", Files.readString(file))
            .forEach(term -> linked.add(GlossaryAnchors.termId(term)));
      }
    }

    assertThat(linked).isNotEmpty().isSubsetOf(found("<tr id=\"([^\"]+)", page("/help/glossary")));
  }

  @Test
  void everyPageThatTheGuideLeadsToOpens() {
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of("/help"));
    while (!waiting.isEmpty()) {
      found("(?:href|src)=\"(/help[^\"#]*)", page(waiting.pop())).stream()
          .filter(seen::add)
          .forEach(waiting::add);
    }

    assertThat(seen).contains("/help/analyst/sales-export").anyMatch(path -> path.endsWith(".png"));
    given().get("/help/no-such-page").then().statusCode(404);
  }

  @Test
  void linksStayInTheManualAndMarkupStaysText() {
    String html =
        ManualPage.of("methods/a", "# A\n\n[b](../b.md#c) [code](../../src/X.java) <u>").html();

    assertThat(html).contains("<a href=\"/help/b#c\">b</a> <a>code</a> &lt;u&gt;");
  }
}
