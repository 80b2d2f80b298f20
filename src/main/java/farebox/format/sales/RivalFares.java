package farebox.format.sales;

import farebox.engine.history.RivalFare;
import farebox.engine.model.Fault;
import farebox.format.file.InputFile;
import farebox.format.table.NamedColumns;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The fares at which rivals were seen to sell, as read from tables with a row for each look.
 *
 * @param warnings how the tables were read, where that was not obvious
 */
public record RivalFares(List<RivalFare> fares, List<Fault> warnings) {

  /**
   * Reads the files. A row without both dates and a price above 0, such as one that says Sold out,
   * is left out.
   *
   * @param zone that of the times without an offset
   * @throws InvalidInputException for a missing column or a cell that cannot be read
   */
  public static RivalFares read(List<InputFile> files, ZoneId zone) {
    List<RivalFare> fares = new ArrayList<>();
    var reader = new ExportReader(null, zone);
    files.forEach(
        file -> reader.rivals(ExportKind.RIVALS.open(file, NamedColumns.NONE), fares::add));
    Stream<Fault> onCells =
        reader.warnings().stream()
            .filter(warning -> !warning.remedy().contains(NamedColumns.PLACE));
    return new RivalFares(
        fares,
        Stream.concat(onCells, reader.notes().stream().map(RowNotes.Note::toFault)).toList());
  }
}
