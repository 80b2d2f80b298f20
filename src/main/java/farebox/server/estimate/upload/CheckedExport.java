package farebox.server.estimate.upload;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.format.file.InputFile;
import farebox.format.sales.ExportKind;
import farebox.format.sales.ExportReader;
import farebox.format.sales.RowNotes;
import farebox.format.sales.SalesFiles;
import farebox.format.table.NamedColumns;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An operator's files, checked whole and fit to store.
 *
 * @param files under their own names, but as gzipped CSV with only the columns that are read
 * @param kinds of each of those
 */
public record CheckedExport(
    List<Map.Entry<String, byte[]>> files, List<ExportKind> kinds, Reading reading) {

  /** Throws {@link InvalidInputException} with any fault in the files. */
  public static CheckedExport read(ExportForm form, Network network, ZoneId zone) {
    List<UploadedExport> exports = form.exports();
    exports.forEach(UploadedExport::checkChoices);
    requireASale(exports, network, zone);
    var reader = new ExportReader(network, zone);
    List<Map.Entry<String, byte[]>> files =
        exports.stream()
            .map(each -> Map.entry(each.name(), reader.neededColumns(each.kind(), each.export())))
            .toList();
    List<String> leftOut =
        exports.stream()
            .flatMap(each -> each.export().mapping().leftOut().stream())
            .distinct()
            .toList();
    return new CheckedExport(
        files,
        exports.stream().map(UploadedExport::kind).toList(),
        new Reading(leftOut, List.of(), List.of()).with(reader.notes(), reader.warnings()));
  }

  /** The files, ready to be read into a sales history. */
  public SalesFiles open(ZoneId zone) {
    return new SalesFiles(
        only(ExportKind.SALES),
        only(ExportKind.OFFERS),
        only(ExportKind.EVENTS),
        NamedColumns.NONE,
        zone);
  }

  private List<InputFile> only(ExportKind kind) {
    return IntStream.range(0, files.size())
        .filter(at -> kinds.get(at) == kind)
        .mapToObj(at -> InputFile.of(files.get(at).getKey(), files.get(at).getValue()))
        .toList();
  }

  /** An export of another line has no fault in any row, and would fail only in its job. */
  private static void requireASale(List<UploadedExport> exports, Network network, ZoneId zone) {
    var reader = new ExportReader(network, zone);
    var found = new AtomicBoolean();
    for (UploadedExport each : exports) {
      if (each.kind() == ExportKind.SALES && !found.get()) {
        reader.sales(each.export(), sale -> found.set(true));
      }
    }
    if (!found.get()) {
      var fault =
          new Fault(
              exports.get(0).name(),
              "No row is a sale on this network.",
              "Check the file, and that the scenario is the right one.");
      throw new InvalidInputException(
          Stream.concat(Stream.of(fault), reader.notes().stream().map(RowNotes.Note::toFault))
              .toList());
    }
  }
}
