package farebox.engine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.method.Family;
import farebox.engine.method.Method;
import farebox.engine.method.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Writes the tables of {@code docs/methods/policies.md} from the catalogue, and fails if they were
 * stale.
 */
class PolicyReferenceTest {

  private static final Path PAGE = Path.of("docs/methods/policies.md");
  private static final String MARK =
      "<!-- PolicyReferenceTest writes the rest of this page from the catalogue. -->\n";

  @Test
  void theReferenceIsCurrent() throws IOException {
    String before = Files.readString(PAGE);
    String current = before.substring(0, before.indexOf(MARK)) + MARK + reference();
    if (!current.equals(before)) {
      Files.writeString(PAGE, current);
    }

    assertThat(before)
        .as("%s was stale and has been rewritten: commit it", PAGE)
        .isEqualTo(current);
  }

  private static String reference() {
    var text = new StringBuilder();
    for (Family family : Family.values()) {
      text.append("\n## ").append(family.title()).append('\n');
      text.append(table("policy", Catalogue.policies(), family))
          .append(table("bound", Catalogue.bounds(), family));
    }
    return text.append(settings()).toString();
  }

  private static String table(String kind, List<? extends Method> methods, Family family) {
    String rows =
        methods.stream()
            .map(Method::description)
            .filter(method -> method.family() == family)
            .map(
                method ->
                    "| `%s` | %s | %s |\n".formatted(method.id(), method.name(), method.summary()))
            .collect(Collectors.joining());
    return rows.isEmpty() ? "" : "\n| " + kind + " | name | what it is |\n|---|---|---|\n" + rows;
  }

  private static String settings() {
    Map<Setting<?>, List<String>> users = new LinkedHashMap<>();
    Stream.concat(Catalogue.policies().stream(), Catalogue.bounds().stream())
        .forEach(
            method ->
                method
                    .description()
                    .settings()
                    .forEach(
                        setting ->
                            users
                                .computeIfAbsent(setting, key -> new ArrayList<>())
                                .add("`" + method.id() + "`")));
    var text =
        new StringBuilder(
            "\n## Settings\n\n| setting | of | value | default | meaning |\n|---|---|---|---|---|\n");
    users.forEach(
        (setting, ids) ->
            text.append(
                "| `%s` | %s | %s | %s | %s |\n"
                    .formatted(
                        setting.name(),
                        String.join(", ", ids),
                        setting.expects(),
                        setting.defaultValue().asText(),
                        setting.meaning())));
    return text.toString();
  }
}
