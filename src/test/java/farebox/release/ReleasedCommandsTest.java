package farebox.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import farebox.cli.Main;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A script that was written for the release still runs, and finds its fields in the answer. */
class ReleasedCommandsTest {

  @Test
  void everyCommandAndOptionIsStillThere() {
    List<String> today = usages("farebox", new CommandLine(new Main())).toList();

    assertThat(Release.linesMissingFrom(today, "options.txt"))
        .as("Released options that are gone or now required. Keep the old name as an alias.")
        .isEmpty();
  }

  /** The commands read files that the release wrote, so those formats are held too. */
  @TestFactory
  Stream<DynamicTest> everyFieldOfAnAnswerIsStillThere(@TempDir Path folder) {
    return Release.documents("commands.jsonl.gz").stream()
        .map(
            recorded ->
                dynamicTest(recorded.get("command").asText(), () -> repeat(recorded, folder)));
  }

  private static void repeat(JsonNode recorded, Path folder) {
    String command = recorded.get("command").asText();
    String[] parts = command.split(" --out %", -1);
    JsonNode today =
        parts.length == 1
            ? Release.answerToday(command)
            : Release.answerToday(parts[0], "--out", folder.resolve(parts[1]).toString());

    assertThat(fields("", today))
        .as("The fields of %s. %s", command, StoredNamesTest.ADVICE)
        .containsAll(fields("", recorded.get("answer")).toList());
  }

  private static Stream<String> fields(String path, JsonNode json) {
    Stream<String> below =
        json.isArray()
            ? json.valueStream().flatMap(item -> fields(path, item))
            : json.propertyStream()
                .flatMap(field -> fields(path + "/" + field.getKey(), field.getValue()));
    return Stream.concat(Stream.of(path), below).distinct();
  }

  /** An optional option also does for a script that had to give it, so it is listed both ways. */
  static Stream<String> usages(String name, CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    Stream<String> options =
        spec.options().stream()
            .flatMap(
                option ->
                    Stream.of(option.names())
                        .map(flag -> flag + (option.arity().min() > 0 ? " VALUE" : ""))
                        .flatMap(
                            usage ->
                                option.required()
                                    ? Stream.of(usage)
                                    : Stream.of(usage, "[" + usage + "]")))
            .map(usage -> name + " " + usage);
    Stream<String> subcommands =
        spec.subcommands().entrySet().stream()
            .flatMap(entry -> usages(name + " " + entry.getKey(), entry.getValue()));
    return Stream.concat(options, subcommands);
  }
}
