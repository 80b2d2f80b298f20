package farebox.server.estimate.upload;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.format.sales.ExportReader;
import farebox.format.sales.RowNotes;
import farebox.format.table.NamedColumns;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The step of a form in which the columns are confirmed, for the template tag {@code
 * exportColumns}.
 *
 * @param files one for each set of headings
 * @param unmatched what the first rows already show of rows that will find no product
 */
public record ColumnsView(List<FileColumns> files, List<Fault> faults, List<Fault> unmatched) {
  /** Before any file is chosen. */
  public static final ColumnsView NONE = new ColumnsView(List.of(), List.of(), List.of());

  private static final Map<String, String> LABELS =
      Map.of(
          "sales", "Sales",
          "timeZone", "Time zone",
          "asOf", "As of",
          "days", "Days to forecast",
          "holidays", "Public holidays",
          "elasticity", "Elasticity",
          "marketShare", "Market share",
          "name", "Name");

  /** Reads only the first rows of each file, since the analyst is waiting. */
  public static ColumnsView checked(ExportForm form, Network network) {
    var reader = new ExportReader(network, ZoneOffset.UTC);
    try {
      form.exports().forEach(each -> reader.check(each.kind(), each.export()));
    } catch (InvalidInputException e) {
      return refused(form, e.faults());
    }
    List<Fault> unmatched =
        reader.notes().stream()
            .filter(note -> note.cause().isUnmatched())
            .map(RowNotes.Note::toFault)
            .toList();
    return new ColumnsView(distinctColumns(form), List.of(), unmatched);
  }

  /** The faults for which a form was refused, above its columns if its files can be opened. */
  public static ColumnsView refused(ExportForm form, List<Fault> faults) {
    List<Fault> worded = faults.stream().map(ColumnsView::forPage).toList();
    try {
      return new ColumnsView(distinctColumns(form), worded, List.of());
    } catch (InvalidInputException noColumnsToShow) {
      return new ColumnsView(List.of(), worded, List.of());
    }
  }

  private static List<FileColumns> distinctColumns(ExportForm form) {
    Set<String> shown = new HashSet<>();
    return form.exports().stream()
        .filter(each -> shown.add(each.key()))
        .map(UploadedExport::columns)
        .toList();
  }

  /** Readers name a setting as a script does, and a remedy as the command line does. */
  private static Fault forPage(Fault fault) {
    return new Fault(
        LABELS.getOrDefault(fault.place(), fault.place()),
        fault.cause(),
        fault.remedy().contains(NamedColumns.PLACE)
            ? "Choose it below, under “Read as”."
            : fault.remedy());
  }
}
