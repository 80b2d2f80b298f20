package farebox.format.forecast;

import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.ColumnMapping;
import farebox.format.table.Flags;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The long layout of choices: a row for each alternative, and a column for each attribute. */
final class LongChoices {

  static final Column OBSERVATION =
      Column.required(
          "Observation",
          Kind.TEXT,
          "observation id",
          "obs",
          "obs id",
          "chid",
          "choice id",
          "choice set",
          "choice situation",
          "situation",
          "case",
          "case id",
          "id case",
          "case num",
          "task",
          "question",
          "ques",
          "set",
          "individual",
          "respondent",
          "person",
          "id");
  static final Column ALTERNATIVE =
      Column.required(
          "Alternative",
          Kind.TEXT,
          "alternative id",
          "alt",
          "alt id",
          "alt num",
          "option",
          "mode",
          "mode id",
          "travel mode",
          "itinerary",
          "product",
          "brand");
  static final Column CHOSEN =
      Column.required(
          "Chosen", Kind.TEXT, "choice", "is chosen", "chose", "selected", "decision", "depvar");

  /** Surveys number their questions afresh for each respondent. */
  private static final Column RESPONDENT =
      Column.optional(
          "Respondent",
          Kind.TEXT,
          "respondent id",
          "resp id",
          "individual",
          "person",
          "person id",
          "id");

  static final List<Column> KEYS = List.of(OBSERVATION, ALTERNATIVE, CHOSEN, RESPONDENT);

  private LongChoices() {}

  /** Whether the keys have Farebox's own headings, so that the file was made for it. */
  static boolean hasOwnHeadings(ColumnMapping mapping) {
    return Stream.of(OBSERVATION, ALTERNATIVE, CHOSEN)
        .allMatch(key -> mapping.headingOf(key).filter(key.title()::equalsIgnoreCase).isPresent());
  }

  static List<ChoiceRow> read(ChoiceSheet sheet) {
    Column observation = sheet.key(OBSERVATION).orElseThrow();
    Column alternative = sheet.key(ALTERNATIVE).orElseThrow();
    Column chosen = sheet.key(CHOSEN).orElseThrow();
    List<TypedRow> rows = sheet.rows();
    Optional<Column> available =
        sheet.others().stream()
            .filter(column -> Availability.isHeaded(column.title()))
            .filter(column -> rows.stream().allMatch(row -> Availability.isGiven(row.cell(column))))
            .findFirst();
    Map<String, Column> attributes = new LinkedHashMap<>();
    sheet.others().forEach(column -> attributes.put(column.title(), column));
    available.ifPresent(column -> attributes.remove(column.title()));
    Optional<Column> respondent =
        sheet.key(RESPONDENT).filter(column -> repeats(rows, observation, alternative));
    boolean namesTheChosen = namesAlternatives(rows, chosen, alternative);

    List<ChoiceRow> read = new ArrayList<>();
    for (TypedRow row : rows) {
      String id =
          respondent.map(column -> row.text(column) + ", ").orElse("") + row.text(observation);
      String name = row.text(alternative);
      boolean isChosen = namesTheChosen ? row.text(chosen).equals(name) : row.flag(chosen);
      if (available.isEmpty() || Availability.allows(row, available.get(), isChosen)) {
        read.add(new ChoiceRow(row, id, name, isChosen, attributes));
      }
    }
    return read;
  }

  private static boolean repeats(List<TypedRow> rows, Column observation, Column alternative) {
    return rows.stream()
            .map(row -> List.of(row.cell(observation), row.cell(alternative)))
            .distinct()
            .count()
        < rows.size();
  }

  /** Whether each row names the alternative that was chosen, rather than saying yes or no. */
  private static boolean namesAlternatives(List<TypedRow> rows, Column chosen, Column alternative) {
    Set<String> names =
        rows.stream().map(row -> row.cell(alternative).text()).collect(Collectors.toSet());
    List<String> answers = rows.stream().map(row -> row.cell(chosen).text()).distinct().toList();
    return names.containsAll(answers)
        && answers.stream().anyMatch(text -> Flags.parse(text).isEmpty());
  }
}
