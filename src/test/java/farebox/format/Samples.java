package farebox.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scenario that uses every field, and ways to spoil it. */
public final class Samples {

  private Samples() {}

  public static String json() {
    try (InputStream in = Samples.class.getResourceAsStream("/format/every-field.json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Scenario scenario() {
    return ScenarioJson.read(json().getBytes(UTF_8));
  }

  /** The sample with each text replaced by the one after it. An apostrophe stands for a quote. */
  public static byte[] edited(String... replacements) {
    String json = json();
    for (int i = 0; i < replacements.length; i += 2) {
      String old = replacements[i].replace('\'', '"');
      assertThat(json).contains(old);
      String replacement = Matcher.quoteReplacement(replacements[i + 1].replace('\'', '"'));
      json = json.replaceFirst(Pattern.quote(old), replacement);
    }
    return json.getBytes(UTF_8);
  }

  public static List<Fault> faultsOf(Runnable reading) {
    InvalidInputException thrown = catchThrowableOfType(InvalidInputException.class, reading::run);
    assertThat(thrown).as("the input is refused").isNotNull();
    return thrown.faults();
  }
}
