package farebox.format.forecast;

import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Field;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The wide layout of choices: a row for each observation, which names the chosen alternative, and a
 * column for each attribute of each alternative, such as price_bus, bus.price or price2.
 */
final class WideChoices {

  static final Column CHOSEN =
      Column.required(
          "Chosen",
          Kind.TEXT,
          "choice",
          "chosen alternative",
          "chosen mode",
          "selected",
          "decision",
          "depvar",
          "mode");

  /** Between two words, or between a word and a number. */
  private static final Pattern JOINT = Pattern.compile("[-_.: ]+|(?<=\\p{L})(?=\\d)");

  /** One way to cut a heading in two. */
  private record Cut(String attribute, String alternative) {}

  private final ChoiceSheet sheet;
  private final Column chosen;

  /** The columns by alternative and attribute. */
  private final Map<String, Map<String, Column>> alternatives = new LinkedHashMap<>();

  WideChoices(ChoiceSheet sheet) {
    this.sheet = sheet;
    this.chosen = sheet.key(CHOSEN).orElseThrow();
    Set<String> named =
        sheet.rows().stream().map(row -> key(row.cell(chosen).text())).collect(Collectors.toSet());
    for (Column column : sheet.others()) {
      take(column, cut -> named.contains(cut.alternative()));
    }
    // An alternative that nobody chose shows only in the headings.
    Set<String> attributes =
        alternatives.values().stream()
            .flatMap(each -> each.keySet().stream())
            .collect(Collectors.toSet());
    for (Column column : unused()) {
      take(column, cut -> attributes.contains(cut.attribute()));
    }
    for (Column column : unused()) {
      take(column, cut -> alternatives.containsKey(cut.alternative()));
    }
  }

  /** Whether the headings name at least two alternatives. */
  boolean isWide() {
    return alternatives.size() > 1;
  }

  /** The columns that belong to no alternative. */
  List<Column> unused() {
    return sheet.others().stream()
        .filter(
            column -> alternatives.values().stream().noneMatch(each -> each.containsValue(column)))
        .toList();
  }

  List<ChoiceRow> read() {
    Map<String, Column> available = new LinkedHashMap<>();
    alternatives.forEach(
        (name, columns) ->
            columns.keySet().stream()
                .filter(Availability::isHeaded)
                .findFirst()
                .ifPresent(attribute -> available.put(name, columns.remove(attribute))));
    List<ChoiceRow> read = new ArrayList<>();
    for (TypedRow row : sheet.rows()) {
      String written = row.text(chosen);
      String choice = key(written);
      if (!written.isEmpty() && !alternatives.containsKey(choice)) {
        row.fault(
            chosen,
            "No heading names the alternative " + Wording.quoted(written) + ".",
            Spelling.remedy(choice, alternatives.keySet()));
      }
      alternatives.forEach(
          (name, columns) -> {
            boolean isChosen = name.equals(choice);
            Column flag = available.get(name);
            if (flag == null
                ? isChosen || !isBlank(row, columns)
                : Availability.allows(row, flag, isChosen)) {
              read.add(new ChoiceRow(row, row.place(), name, isChosen, columns));
            }
          });
    }
    return read;
  }

  /** An alternative without any value was not on offer. */
  private static boolean isBlank(TypedRow row, Map<String, Column> columns) {
    return columns.values().stream().allMatch(column -> Field.isNothing(row.cell(column).text()));
  }

  /** The cut with the longest name of an alternative wins: price_night_bus is the night bus's. */
  private void take(Column column, Predicate<Cut> isKnown) {
    cuts(column.title()).stream()
        .filter(isKnown)
        .max(Comparator.comparing(cut -> cut.alternative().length()))
        .ifPresent(
            cut ->
                alternatives
                    .computeIfAbsent(cut.alternative(), first -> new LinkedHashMap<>())
                    .putIfAbsent(cut.attribute(), column));
  }

  private static List<Cut> cuts(String heading) {
    List<Cut> cuts = new ArrayList<>();
    Matcher joint = JOINT.matcher(heading);
    while (joint.find()) {
      String before = heading.substring(0, joint.start()).toLowerCase(Locale.ROOT);
      String after = heading.substring(joint.end()).toLowerCase(Locale.ROOT);
      if (!before.isEmpty() && !after.isEmpty()) {
        cuts.add(new Cut(before, key(after)));
        cuts.add(new Cut(after, key(before)));
      }
    }
    return cuts;
  }

  /** The answers 2, 2.0, choice2 and "Option 2" all name the alternative of the heading price2. */
  private static String key(String alternative) {
    return Spelling.folded(alternative.replaceFirst("(?<=\\d)\\.0$", ""))
        .replaceFirst("^(choice|alternative|alt|option)(?=\\d+$)", "");
  }
}
