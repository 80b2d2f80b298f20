package farebox.format.sales;

import farebox.engine.history.LocalDays;
import farebox.engine.history.RivalFare;
import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Wording;
import farebox.format.file.InputFile;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Export;
import farebox.format.table.Field;
import farebox.format.table.NamedColumns;
import farebox.format.table.RowStream;
import farebox.format.table.Stamp;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * The fares at which rivals were seen to sell, as read from tables with a row for each look.
 *
 * @param warnings how the tables were read, where that was not obvious
 */
public record RivalFares(List<RivalFare> fares, List<Fault> warnings) {

  private static final Column RIVAL =
      Column.optional("Rival", Column.Kind.TEXT, "competitor", "operator", "carrier", "company");
  private static final List<Column> COLUMNS =
      List.of(
          ExportColumns.TRAVEL_DATE,
          RIVAL,
          ExportColumns.FROM,
          ExportColumns.TO,
          ExportColumns.SEEN_AT,
          ExportColumns.OFFERED_PRICE);

  /**
   * Reads the files. A row without both dates and a price above 0, such as one that says Sold out,
   * is left out.
   *
   * @param zone that of the times without an offset
   * @throws InvalidInputException for a missing column or a cell that cannot be read
   */
  public static RivalFares read(List<InputFile> files, ZoneId zone) {
    List<RivalFare> fares = new ArrayList<>();
    List<Fault> warnings = new ArrayList<>();
    for (InputFile file : files) {
      try (RowStream rows = Export.open(file, "Rivals", COLUMNS, NamedColumns.NONE).rows()) {
        int leftOut = readRows(rows, zone, fares);
        rows.throwFaults();
        warnings.addAll(rows.warnings());
        if (leftOut > 0) {
          warnings.add(
              new Fault(
                  Wording.shortened(rows.table()),
                  "Left out, for want of a date or a price: "
                      + NumberText.count(leftOut, "row")
                      + ".",
                  "That is right where the rival was sold out."));
        }
      }
    }
    return new RivalFares(fares, warnings);
  }

  /** Returns how many rows were left out. */
  private static int readRows(RowStream rows, ZoneId zone, List<RivalFare> fares) {
    Field travelDate = rows.field(ExportColumns.TRAVEL_DATE);
    Field rival = rows.field(RIVAL);
    Field from = rows.field(ExportColumns.FROM);
    Field to = rows.field(ExportColumns.TO);
    Field seenAt = rows.field(ExportColumns.SEEN_AT);
    Field price = rows.field(ExportColumns.OFFERED_PRICE);
    int leftOut = 0;
    while (rows.next()) {
      Stamp travel = travelDate.date();
      Stamp seen = seenAt.date();
      boolean closed =
          price.cell() instanceof Cell.Text word && Status.of(word.text()) == Status.CLOSED;
      double fare = closed ? Double.NaN : price.number(0, Limits.MAGNITUDE);
      if (travel == null || seen == null || !(fare > 0)) {
        leftOut++;
      } else {
        fares.add(
            new RivalFare(
                rival.text().intern(),
                from.text().intern(),
                to.text().intern(),
                travel.day(),
                LocalDays.time(seen.in(zone).seconds()),
                fare));
      }
    }
    return leftOut;
  }
}
