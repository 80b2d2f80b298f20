package farebox.server.scenario;

import farebox.server.web.HttpProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The revisions that a script says it started from. */
public final class IfMatch {
  private IfMatch() {}

  /** Quotes are optional, since a shell easily strips them. */
  public static IntPredicate of(@Nullable String header) {
    if (header == null) {
      throw HttpProblem.of(428, "precondition-required", "Send the ETag that you read as If-Match.")
          .exception();
    }
    List<String> tags = Arrays.asList(header.replaceAll("W/|[\"\\s]", "").split(",", -1));
    return number -> tags.contains("*") || tags.contains(Integer.toString(number));
  }
}
