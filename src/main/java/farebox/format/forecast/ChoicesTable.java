package farebox.format.forecast;

import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.Choices;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TableReader;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Observed choices: a row for each alternative on offer, and a column for each attribute. */
public final class ChoicesTable {
  private static final int MAX_ATTRIBUTES = 200;
  private static final Column OBSERVATION = Column.required("Observation", Kind.TEXT);
  private static final Column ALTERNATIVE = Column.required("Alternative", Kind.TEXT);
  private static final Column CHOSEN = Column.required("Chosen", Kind.FLAG);
  private static final List<Column> KEYS = List.of(OBSERVATION, ALTERNATIVE, CHOSEN);

  private record Entry(TypedRow row, String alternative, boolean chosen, double[] attributes) {}

  private ChoicesTable() {}

  /** Whether a table is meant to hold choices. */
  public static boolean isOne(Table table) {
    return CHOSEN.isIn(table);
  }

  public static Choices read(TableInput input) {
    Table table = input.table("Choices");
    List<String> names = TableReader.otherHeadings(table, KEYS);
    List<Column> attributes =
        names.stream().map(name -> Column.required(name, Kind.NUMBER)).toList();
    Map<String, List<Entry>> observations = new LinkedHashMap<>();
    for (TypedRow row :
        input.rows(table, Stream.concat(KEYS.stream(), attributes.stream()).toList())) {
      double[] values =
          attributes.stream()
              .mapToDouble(column -> row.number(column, -Limits.MAGNITUDE, Limits.MAGNITUDE))
              .toArray();
      observations
          .computeIfAbsent(row.text(OBSERVATION), id -> new ArrayList<>())
          .add(new Entry(row, row.text(ALTERNATIVE), row.flag(CHOSEN), values));
    }
    input.throwFaults();
    if (names.isEmpty() || names.size() > MAX_ATTRIBUTES || observations.isEmpty()) {
      throw FileBytes.fault(
          "It has "
              + NumberText.count(observations.size(), "observation")
              + " of "
              + NumberText.count(names.size(), "attribute")
              + ".",
          "Give some rows, and 1 to "
              + MAX_ATTRIBUTES
              + " columns after observation, alternative and chosen.");
    }
    var choices =
        new Choices(
            names,
            observations.entrySet().stream()
                .map(each -> observation(Wording.quoted(each.getKey()), each.getValue()))
                .toList());
    input.throwFaults();
    return choices;
  }

  private static Choices.Observation observation(String id, List<Entry> entries) {
    Set<String> seen = new HashSet<>();
    entries.stream()
        .filter(entry -> !seen.add(entry.alternative()))
        .forEach(
            entry ->
                entry
                    .row()
                    .fault(
                        "Observation " + id + " has this alternative twice.",
                        "Give each observation an id of its own."));
    List<Entry> chosen = entries.stream().filter(Entry::chosen).toList();
    if (chosen.size() != 1) {
      entries
          .get(0)
          .row()
          .fault(
              "Observation " + id + " has " + chosen.size() + " chosen alternatives.",
              "Mark exactly one. If staying away was a choice, give it a row.");
    }
    return new Choices.Observation(
        entries.stream().map(Entry::attributes).toList(),
        chosen.isEmpty() ? 0 : entries.indexOf(chosen.get(0)));
  }

  /** An estimate as a table of coefficients, which a timetable import takes. */
  public static Table of(ChoiceEstimate estimate) {
    return Table.of("Coefficients", List.copyOf(estimate.coefficients().entrySet()))
        .text("Attribute", Map.Entry::getKey)
        .number("Value", entry -> entry.getValue().value())
        .number("Standard error", entry -> entry.getValue().standardError())
        .build();
  }
}
