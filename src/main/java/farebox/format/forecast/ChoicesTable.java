package farebox.format.forecast;

import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.Choices;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.file.FileBytes;
import farebox.format.table.Column;
import farebox.format.table.ColumnMapping;
import farebox.format.table.NamedColumns;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Observed choices, with a row for each alternative on offer or a row for each observation. */
public final class ChoicesTable {
  private static final int MAX_ATTRIBUTES = 200;

  private ChoicesTable() {}

  /** Whether a table is meant to hold choices. */
  public static boolean isOne(Table table) {
    return LongChoices.CHOSEN.isIn(table);
  }

  public static Choices read(TableInput input) {
    return read(input, NamedColumns.NONE);
  }

  /** What is left out is named in the input's warnings. */
  public static Choices read(TableInput input, NamedColumns named) {
    Table table = input.table("Choices");
    named.checkTitles(LongChoices.KEYS);
    ColumnMapping mapping = ColumnMapping.of(table, LongChoices.KEYS, named);
    named.checkHeadings(List.of(mapping));
    List<ChoiceRow> rows =
        mapping.missing().isEmpty()
            ? LongChoices.read(new ChoiceSheet(input, table, mapping))
            : wide(input, table, named, mapping);
    Map<String, List<ChoiceRow>> observations =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    ChoiceRow::observation, LinkedHashMap::new, Collectors.toList()));
    List<ChoiceAttribute> attributes = attributes(input, mapping, rows, observations.values());
    List<List<double[]>> values =
        observations.values().stream()
            .map(each -> each.stream().map(row -> values(row, attributes)).toList())
            .toList();
    input.throwFaults();
    if (attributes.isEmpty() || attributes.size() > MAX_ATTRIBUTES || observations.isEmpty()) {
      throw FileBytes.fault(
          "It has %s of %s."
              .formatted(
                  NumberText.count(observations.size(), "observation"),
                  NumberText.count(attributes.size(), "attribute")),
          "Give some rows, and 1 to %d columns after observation, alternative and chosen."
              .formatted(MAX_ATTRIBUTES));
    }
    List<Choices.Observation> read = new ArrayList<>();
    observations.forEach(
        (id, each) ->
            read.add(
                new Choices.Observation(
                    values.get(read.size()), chosen(Wording.quoted(id), each))));
    input.throwFaults();
    return new Choices(attributes.stream().map(ChoiceAttribute::name).toList(), read);
  }

  private static List<ChoiceRow> wide(
      TableInput input, Table table, NamedColumns named, ColumnMapping asLong) {
    ColumnMapping mapping = ColumnMapping.of(table, List.of(WideChoices.CHOSEN), named);
    WideChoices wide =
        mapping.missing().isEmpty()
            ? new WideChoices(new ChoiceSheet(input, table, mapping))
            : null;
    if (wide == null || !wide.isWide()) {
      Column missing = asLong.missing().get(0);
      throw new InvalidInputException(
          asLong.address().toString(),
          "The column " + Wording.quoted(missing.title()) + " is missing.",
          NamedColumns.remedy(missing, asLong.headings())
              + " With a row for each observation, give a column Chosen that names an alternative,"
              + " such as bus, and headings such as price_bus.");
    }
    leaveOut(
        input, mapping, wide.unused().stream().map(Column::title).toList(), "name no alternative");
    return wide.read();
  }

  /**
   * A survey also describes its respondents, which cannot explain a choice. In a file made for
   * Farebox such a column is a mistake, and is kept for the estimator to refuse.
   */
  private static List<ChoiceAttribute> attributes(
      TableInput input,
      ColumnMapping mapping,
      List<ChoiceRow> rows,
      Collection<List<ChoiceRow>> observations) {
    List<ChoiceAttribute> attributes = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    for (String name :
        rows.stream().flatMap(row -> row.attributes().keySet().stream()).distinct().toList()) {
      List<ChoiceAttribute> coded = ChoiceAttribute.coded(name, rows);
      boolean isCategory = !coded.isEmpty() && !coded.get(0).name().equals(name);
      if (coded.isEmpty()) {
        remarks.add(name);
      } else if ((isCategory || !LongChoices.hasOwnHeadings(mapping))
          && !ChoiceAttribute.varies(name, observations)) {
        constant.add(name);
      } else {
        attributes.addAll(coded);
      }
    }
    leaveOut(input, mapping, remarks, "hold neither numbers nor a few categories");
    leaveOut(input, mapping, constant, "are the same for all alternatives of each observation");
    return attributes;
  }

  private static void leaveOut(
      TableInput input, ColumnMapping mapping, List<String> headings, String reason) {
    if (!headings.isEmpty()) {
      input.warn(
          mapping.address(),
          "Columns that %s were left out: %s.".formatted(reason, ColumnMapping.listed(headings)),
          "To use one, give it as a number for each alternative.");
    }
  }

  private static double[] values(ChoiceRow row, List<ChoiceAttribute> attributes) {
    return attributes.stream().mapToDouble(each -> each.value().applyAsDouble(row)).toArray();
  }

  private static int chosen(String id, List<ChoiceRow> entries) {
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
    List<ChoiceRow> chosen = entries.stream().filter(ChoiceRow::chosen).toList();
    if (chosen.size() != 1) {
      entries
          .get(0)
          .row()
          .fault(
              "Observation " + id + " has " + chosen.size() + " chosen alternatives.",
              "Mark exactly one. If staying away was a choice, give it a row.");
    }
    return chosen.isEmpty() ? 0 : entries.indexOf(chosen.get(0));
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
