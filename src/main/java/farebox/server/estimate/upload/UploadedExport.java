package farebox.server.estimate.upload;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.table.Column;
import farebox.format.table.ColumnMapping;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import farebox.server.web.FormDocument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One uploaded file, opened with the columns that the analyst has confirmed.
 *
 * @param key starts the names of the page's fields for its columns. It depends on the headings, so
 *     a choice holds for every file that has them, and lapses when the file is swapped for another
 * @param chosen the title of the column that each heading is read as; empty if it is left out
 */
record UploadedExport(
    ExportKind kind,
    InputFile file,
    NamedColumns named,
    Export export,
    String key,
    List<String> chosen) {
  private static final int MAX_SAMPLES = 3;

  static UploadedExport open(
      ExportKind kind, InputFile file, NamedColumns named, FormDocument form) {
    Export proposed = kind.open(file, named);
    ColumnMapping mapping = proposed.mapping();
    List<String> headings = mapping.headings();
    String key = kind.title() + "-" + Integer.toHexString(headings.hashCode()) + "-";
    if (form.names().stream().noneMatch(name -> name.startsWith(key))) {
      String[] found = headings.stream().map(heading -> "").toArray(String[]::new);
      mapping.positions().forEach((column, position) -> found[position] = column.title());
      return new UploadedExport(kind, file, named, proposed, key, List.of(found));
    }
    List<String> chosen =
        IntStream.range(0, headings.size()).mapToObj(at -> form.value(key + at)).toList();
    Map<String, String> confirmed = new HashMap<>();
    for (Column column : kind.columns()) {
      int position = chosen.indexOf(column.title());
      confirmed.put(column.title(), position < 0 ? "" : headings.get(position));
    }
    var columns = new NamedColumns(confirmed);
    return new UploadedExport(kind, file, columns, kind.open(file, columns), key, chosen);
  }

  String name() {
    return file.name();
  }

  /** Throws {@link InvalidInputException} if two headings are to be read as one column. */
  void checkChoices() {
    List<String> headings = export.mapping().headings();
    for (String title : chosen) {
      int first = chosen.indexOf(title);
      int last = chosen.lastIndexOf(title);
      if (!title.isEmpty() && first != last) {
        throw new InvalidInputException(
            name(),
            "Both %s and %s are read as %s."
                .formatted(
                    Wording.quoted(headings.get(first)),
                    Wording.quoted(headings.get(last)),
                    Wording.quoted(title)),
            "Leave one of them out.");
      }
    }
  }

  /** Such a table names its departures, and counts the days before them or mixes in the offers. */
  boolean isBookingHistory() {
    return hasHeading("Departure")
        && hasHeading("Product")
        && Stream.of("Days before", "From days before", "Table", "Kind").anyMatch(this::hasHeading)
        && export.mapping().headingOf(kind.columns().get(0)).stream()
            .allMatch(
                travelDate ->
                    Spelling.folded(travelDate).startsWith("departure")
                        && !Spelling.folded(travelDate).contains("date"));
  }

  private boolean hasHeading(String wanted) {
    return export.mapping().headings().stream()
        .anyMatch(heading -> Spelling.folded(heading).equals(Spelling.folded(wanted)));
  }

  FileColumns columns() {
    ColumnMapping mapping = export.mapping();
    return new FileColumns(
        mapping.table(),
        kind.title(),
        IntStream.range(0, Math.min(chosen.size(), mapping.headings().size()))
            .filter(at -> !mapping.headings().get(at).isEmpty())
            .mapToObj(
                at ->
                    new FileColumns.Heading(
                        mapping.headings().get(at), samples(at), chosen.get(at), key + at))
            .toList(),
        mapping.missing().stream().map(Column::title).toList(),
        kind.columns().stream().map(Column::title).toList());
  }

  private List<String> samples(int position) {
    return export.mapping().samples().stream()
        .map(row -> Wording.shortened(row.get(position)))
        .filter(sample -> !sample.isBlank())
        .distinct()
        .limit(MAX_SAMPLES)
        .toList();
  }
}
