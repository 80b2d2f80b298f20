package farebox.engine.method;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something that an analyst may set on a policy or bound.
 *
 * @param name the name that scripts use; it never changes
 * @param label a few words for a form
 * @param expects what a valid value is, such as "a number from 0 to 1"
 * @param parser gives nothing for a value that is not valid
 */
public record Setting<T>(
    String name,
    String label,
    String meaning,
    Type type,
    String expects,
    SettingValue defaultValue,
    Function<String, Optional<T>> parser) {

  /** What kind of field a form shows for a setting. */
  public enum Type {
    NUMBER,
    INTEGER,
    BOOLEAN,
    NUMBERS
  }

  public static Setting<Double> number(
      String name, String label, String meaning, double byDefault, double min, double max) {
    return new Setting<>(
        name,
        label,
        meaning,
        Type.NUMBER,
        "a number " + range(min, max),
        new SettingValue.Scalar(byDefault),
        text -> parse(text, min, max));
  }

  public static Setting<Integer> integer(
      String name, String label, String meaning, int byDefault, int min, int max) {
    return new Setting<>(
        name,
        label,
        meaning,
        Type.INTEGER,
        "a whole number " + range(min, max),
        new SettingValue.Scalar(byDefault),
        text ->
            parse(text, min, max).filter(value -> value == Math.rint(value)).map(Double::intValue));
  }

  public static Setting<Boolean> flag(
      String name, String label, String meaning, boolean byDefault) {
    return new Setting<>(
        name,
        label,
        meaning,
        Type.BOOLEAN,
        "true or false",
        new SettingValue.Flag(byDefault),
        text ->
            Optional.of(text.strip())
                .filter(word -> word.matches("(?i)true|false"))
                .map(Boolean::valueOf));
  }

  public static Setting<List<Double>> numbers(
      String name, String label, String meaning, List<Double> byDefault, double min, double max) {
    return new Setting<>(
        name,
        label,
        meaning,
        Type.NUMBERS,
        "a list of numbers " + range(min, max),
        new SettingValue.Series(byDefault),
        text -> parseAll(text, min, max));
  }

  /** The value that a user gave, if it is a valid one. */
  public Optional<T> read(SettingValue given) {
    return parser.apply(given.asText());
  }

  /** A range in words, such as "from 0 to 1" or "of 0 or more". */
  public static String range(double min, double max) {
    String from = new SettingValue.Scalar(min).asText();
    return Double.isFinite(max)
        ? "from " + from + " to " + new SettingValue.Scalar(max).asText()
        : "of " + from + " or more";
  }

  private static Optional<Double> parse(String text, double min, double max) {
    try {
      return Optional.of(new BigDecimal(text.strip()).doubleValue())
          .filter(value -> Double.isFinite(value) && value >= min && value <= max);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Optional<List<Double>> parseAll(String text, double min, double max) {
    List<Optional<Double>> parsed =
        Arrays.stream(text.split("[,;\\s]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> parse(word, min, max))
            .toList();
    return parsed.stream().allMatch(Optional::isPresent)
        ? Optional.of(parsed.stream().flatMap(Optional::stream).toList())
        : Optional.empty();
  }
}
