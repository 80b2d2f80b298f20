package farebox.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON text into nodes that know their line. */
public final class JsonTree {

  private static final long LARGEST_EXACT_DOUBLE = 1L << 53;

  /** NaN and Infinity get past the parser so that they are listed with the other faults. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final JsonParser parser;

  // A large scenario repeats a few lists of names, and each id, many thousand times.
  private final Map<List<String>, List<String>> sharedNames = new HashMap<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private Origin.Line line = new Origin.Line(1);
  private int values;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  /** Parses a file's bytes, gzipped or not, in any encoding that {@link DecodedText} knows. */
  public static Node parse(byte[] bytes) {
    return parse(DecodedText.of(FileBytes.gunzipped(bytes)).text());
  }

  public static Node parse(String text) {
    try (JsonParser parser = JSON.createParser(text)) {
      return new JsonTree(parser).document();
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  /** The tree of the value at which a parser stands. */
  static Node valueAt(JsonParser parser) throws IOException {
    return new JsonTree(parser).value(1);
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw FileBytes.fault("It is empty.", "Check that it is the right file.");
      }
      Node root = value(1);
      if (parser.nextToken() != null) {
        throw fault("More text follows the end of the JSON.", "Remove it.");
      }
      return root;
    } catch (StreamConstraintsException tooLong) {
      throw fault("A name, a text or a number is far too long.", "Shorten it.");
    } catch (JsonProcessingException malformed) {
      throw JsonSyntax.fault(place(), malformed);
    }
  }

  private Node value(int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw fault("It is nested more than " + Limits.NESTING + " deep.", "Check the brackets.");
    }
    if (++values > Limits.VALUES) {
      throw fault(
          "It has more than " + NumberText.count(Limits.VALUES, "value") + ".", "Split it.");
    }
    Origin origin = currentLine();
    return switch (parser.currentToken()) {
      case START_OBJECT -> struct(origin, depth);
      case START_ARRAY -> sequence(origin, depth);
      case VALUE_STRING ->
          new Node.Text(
              origin, sharedTexts.computeIfAbsent(parser.getText(), DecodedText::composed));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Node.Numeric(origin, number());
      case VALUE_TRUE, VALUE_FALSE -> new Node.Flag(origin, parser.getBooleanValue());
      default -> new Node.Absent(origin);
    };
  }

  private Number number() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() == JsonParser.NumberType.LONG
        && Math.abs(parser.getDoubleValue()) >= LARGEST_EXACT_DOUBLE) {
      return parser.getLongValue();
    }
    return parser.getDoubleValue();
  }

  private Node struct(Origin origin, int depth) throws IOException {
    List<String> names = new ArrayList<>();
    List<Node> fields = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      names.add(parser.currentName());
      parser.nextToken();
      fields.add(value(depth + 1));
    }
    return new Node.Struct(
        origin, sharedNames.computeIfAbsent(names, JsonTree::composed), List.copyOf(fields));
  }

  private static List<String> composed(List<String> names) {
    return names.stream().map(DecodedText::composed).toList();
  }

  private Node sequence(Origin origin, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return new Node.Sequence(origin, List.copyOf(items));
  }

  private Origin currentLine() {
    int number = parser.currentTokenLocation().getLineNr();
    if (number != line.number()) {
      line = new Origin.Line(number);
    }
    return line;
  }

  private String place() {
    JsonLocation at = parser.currentLocation();
    return "line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  private InvalidInputException fault(String cause, String remedy) {
    return new InvalidInputException(place(), cause, remedy);
  }
}
