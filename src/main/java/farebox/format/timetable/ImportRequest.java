package farebox.format.timetable;

import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import farebox.format.forecast.ChoicesTable;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import farebox.format.table.Tables;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of an import as they were typed. What is left out or blank has its default. */
public record ImportRequest(Map<ImportField, String> typed) {
  public static final ImportRequest DEFAULTS = new ImportRequest(Map.of());

  public ImportRequest {
    typed = Map.copyOf(typed);
  }

  public String get(ImportField field) {
    String text = typed.getOrDefault(field, "");
    return text.isBlank() ? field.byDefault() : text;
  }

  public ImportRequest with(ImportField field, String text) {
    Map<ImportField, String> changed = new HashMap<>(typed);
    changed.put(field, text);
    return new ImportRequest(changed);
  }

  /**
   * Takes a table from a CSV file or a workbook. Choices become the coefficients that they give.
   */
  public ImportRequest withFile(ImportField field, String fileName, byte[] file) {
    Tables tables = TableFiles.read(fileName, file);
    Table table = new TableInput(tables).table(field.key());
    if (field == ImportField.COEFFICIENTS && ChoicesTable.isOne(table)) {
      table = ChoicesTable.of(ChoiceEstimator.estimate(ChoicesTable.read(new TableInput(tables))));
    } else if (!TableFiles.isPacked(file)) {
      // Its separator tells how its numbers are written, so the text is kept as it is.
      return with(field, DecodedText.of(FileBytes.gunzipped(file)).text());
    }
    return with(field, DecodedText.of(Csv.write(table)).text());
  }

  /** What carries over to another timetable: all but what names this one's day or stations. */
  public ImportRequest carriedOver() {
    Map<ImportField, String> kept = new HashMap<>(typed);
    List.of(
            ImportField.DATE,
            ImportField.NAME,
            ImportField.STATIONS,
            ImportField.EXCLUDED,
            ImportField.MARKETS)
        .forEach(kept::remove);
    return new ImportRequest(kept);
  }

  public @Nullable LocalDate date() {
    String text = get(ImportField.DATE).strip();
    try {
      return text.isEmpty()
          ? null
          : LocalDate.parse(text.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException notADate) {
      throw new InvalidInputException(
          "date", Wording.quoted(text) + " is not a date.", "Write it like 2026-01-30.");
    }
  }
}
