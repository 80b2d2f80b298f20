package farebox.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What release 1.0.0 wrote. The README in {@link #FOLDER} says how each file was made. */
public final class Release {

  public static final Path FOLDER = Path.of("src/test/resources/release");

  private static final ObjectMapper JSON = new ObjectMapper();

  private Release() {}

  /** The text of a fixture, unpacked if it is gzipped. */
  public static String text(String name) {
    try (InputStream file = Files.newInputStream(FOLDER.resolve(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The documents of a fixture that has one on each line. */
  public static List<JsonNode> documents(String name) {
    return text(name).lines().map(Release::parse).toList();
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a fixture that this build no longer has among its own. */
  public static List<String> linesMissingFrom(Collection<String> today, String name) {
    return text(name).lines().filter(line -> !today.contains(line)).toList();
  }

  /** Runs a recorded command on this build. In it, {@code @} stands for {@link #FOLDER}. */
  static JsonNode answerToday(String command, String... more) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] arguments =
        Stream.concat(Arrays.stream((command + " --json --threads 1").split(" ")), Stream.of(more))
            .map(word -> word.startsWith("@") ? FOLDER.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    assertThat(status).as("The exit status of %s: %s", command, err).isZero();
    return parse(out.toString());
  }
}
