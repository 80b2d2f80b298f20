package farebox.format.table;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Knows a month by its name, or the start of it, in the languages of western Europe. */
final class MonthNames {

  private static final List<Locale> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da")
          .map(Locale::forLanguageTag)
          .toList();

  /** It holds only real names, so it cannot grow far. */
  private static final Map<String, Integer> KNOWN = new ConcurrentHashMap<>(Map.of("mrz", 3));

  private MonthNames() {}

  /** From 1 to 12, for a name in lower case; empty if it fits no month, or several. */
  static Optional<Integer> number(String name) {
    return Optional.ofNullable(
        KNOWN.computeIfAbsent(
            name,
            same ->
                LANGUAGES.stream()
                    .map(language -> monthsCalled(name, language))
                    .filter(months -> months.size() == 1)
                    .map(months -> months.get(0).getValue())
                    .findFirst()
                    .orElse(null)));
  }

  private static List<Month> monthsCalled(String name, Locale language) {
    return Stream.of(Month.values())
        .filter(
            month ->
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                    .map(style -> month.getDisplayName(style, language).toLowerCase(Locale.ROOT))
                    .anyMatch(known -> known.startsWith(name)))
        .toList();
  }
}
