package farebox.format.file;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text in a file's bytes. A byte-order mark or the pattern of zero bytes tells UTF-16 and
 * UTF-32 from UTF-8. Anything else is in a code page, which no file names: it is read as Western
 * European with a warning if that gives plausible words, and refused otherwise.
 */
public record DecodedText(String text, List<Fault> warnings) {

  private static final String SAVE_AS_UTF8 = "Save the file as UTF-8 (in Excel, \"CSV UTF-8\").";
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern FOREIGN = Pattern.compile("\\p{L}{0,30}[^\\p{ASCII}]\\p{L}{0,30}");

  /** Western text never holds these, but other code pages, and UTF-8 mixed in, come out so. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[^\\x00-\\xA0]{4}|[\\x{FFFD}ƒˆ˜‡†]|Ã[\\x80-\\xBF]|\\p{L}[³¹¿¼¾]\\p{L}|£\\p{L}");

  /** The fence around text that was copied from a chat or a Markdown page. */
  private static final Pattern FENCED = Pattern.compile("(?s)```\\w*(\\R.*)```\\s*");

  public static DecodedText of(byte[] bytes) {
    return decode(bytes, unicodeOf(bytes), DecodedText::plain);
  }

  /** One field of a file that is in UTF-8 or a code page, with nothing taken off its ends. */
  public static DecodedText ofField(byte[] bytes) {
    return decode(bytes, StandardCharsets.UTF_8, DecodedText::withoutZeroByte);
  }

  private static DecodedText decode(byte[] bytes, Charset charset, UnaryOperator<String> tidy) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new DecodedText(tidy.apply(text), List.of());
    } catch (CharacterCodingException notUnicode) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw notText();
      }
      int start = FileBytes.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return western(tidy.apply(new String(bytes, start, bytes.length - start, WESTERN)));
    }
  }

  /** A text with each accent joined to its letter, so that names that look alike are equal. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  public static InvalidInputException notText() {
    return FileBytes.fault("It is not text, or it is cut short.", SAVE_AS_UTF8);
  }

  /** The form of Unicode that a file's first four bytes show; UTF-8 if they show none. */
  public static Charset unicodeOf(byte[] bytes) {
    if (FileBytes.startsWith(bytes, 0xFF, 0xFE, 0, 0)
        || FileBytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (FileBytes.startsWith(bytes, 0xFF, 0xFE) || FileBytes.startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Without byte-order marks at the start, or the padding and DOS end mark that old tools add. */
  private static String plain(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == 0xFEFF) {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    String trimmed = withoutZeroByte(text.substring(start, end));
    Matcher fenced = FENCED.matcher(trimmed);
    return fenced.matches() ? fenced.group(1) : trimmed;
  }

  private static String withoutZeroByte(String text) {
    int zero = text.indexOf(0);
    if (zero >= 0) {
      throw new InvalidInputException(
          lineAt(text, zero),
          "It holds a zero byte, which no text does.",
          "Check that it is the right file, or remove the byte.");
    }
    return text;
  }

  private static DecodedText western(String text) {
    Matcher garbled = GARBLED.matcher(text);
    if (garbled.find()) {
      throw new InvalidInputException(
          lineAt(text, garbled.start()),
          "The text is not UTF-8, and the file does not say which code page it is in.",
          SAVE_AS_UTF8);
    }
    Matcher word = FOREIGN.matcher(text);
    if (!word.find()) {
      return new DecodedText(text, List.of());
    }
    String cause =
        "The text is not UTF-8, so it was read as Windows-1252, which gives %s."
            .formatted(Wording.quoted(word.group()));
    Fault warning = new Fault(lineAt(text, word.start()), cause, "Is that wrong? " + SAVE_AS_UTF8);
    return new DecodedText(text, List.of(warning));
  }

  private static String lineAt(String text, int offset) {
    return "line " + text.substring(0, offset + 1).lines().count();
  }
}
