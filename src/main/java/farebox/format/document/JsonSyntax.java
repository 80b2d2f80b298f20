package farebox.format.document;

import com.fasterxml.jackson.core.JsonProcessingException;
import farebox.engine.model.InvalidInputException;
import java.util.List;

/** Puts the parser's complaints, which speak of its own features, into a user's words. */
final class JsonSyntax {

  /** What to say when the parser's message holds {@code sign}. */
  private record Slip(String sign, String cause, String remedy) {}

  private static final String QUOTES = "Put names and texts in straight double quotes.";
  private static final String LAST_COMMA = "a comma stands before a closing bracket";

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("end-of-input", "it ends too soon", "Check for a missing bracket or quote."),
          new Slip("comment", "it holds a comment", "Remove it."),
          new Slip("close marker", "a bracket closes the wrong thing", "Check the brackets."),
          new Slip("expecting comma", "a comma or a bracket is missing", "Add it."),
          new Slip("expecting a colon", "a colon is missing after a name", "Add it."),
          new Slip("('}'", LAST_COMMA + ", or a value is missing", "Remove the comma, or add it."),
          new Slip("(']'", LAST_COMMA, "Remove the comma."),
          new Slip("double-quote", "a name in quotes should stand here", QUOTES),
          new Slip("unquoted character", "a text runs past its line", "Close its quotes."),
          new Slip("escape", "a backslash stands alone in a text", "Write it twice."),
          new Slip("numeric value", "a number is malformed", "Write it like 1234.5."));

  private static final Slip OTHER = new Slip("", "a value should stand here", QUOTES);

  private JsonSyntax() {}

  static InvalidInputException fault(String place, JsonProcessingException malformed) {
    String message = String.valueOf(malformed.getOriginalMessage());
    Slip slip =
        SLIPS.stream().filter(known -> message.contains(known.sign())).findFirst().orElse(OTHER);
    return new InvalidInputException(
        place, "This is not valid JSON: " + slip.cause() + ".", slip.remedy());
  }
}
