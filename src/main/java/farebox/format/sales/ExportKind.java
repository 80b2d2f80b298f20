package farebox.format.sales;

import static farebox.format.sales.ExportColumns.AMOUNT;
import static farebox.format.sales.ExportColumns.BOOKED_AT;
import static farebox.format.sales.ExportColumns.BOOKED_TIME;
import static farebox.format.sales.ExportColumns.CABIN;
import static farebox.format.sales.ExportColumns.CANCELLED;
import static farebox.format.sales.ExportColumns.CANCELLED_AT;
import static farebox.format.sales.ExportColumns.CURRENCY;
import static farebox.format.sales.ExportColumns.DATE;
import static farebox.format.sales.ExportColumns.DEPARTS;
import static farebox.format.sales.ExportColumns.EVENT;
import static farebox.format.sales.ExportColumns.EXCLUDE;
import static farebox.format.sales.ExportColumns.FACTOR;
import static farebox.format.sales.ExportColumns.FROM;
import static farebox.format.sales.ExportColumns.OFFERED_PRICE;
import static farebox.format.sales.ExportColumns.PRICE;
import static farebox.format.sales.ExportColumns.PRODUCT;
import static farebox.format.sales.ExportColumns.REFERENCE;
import static farebox.format.sales.ExportColumns.SEATS;
import static farebox.format.sales.ExportColumns.SEEN_AT;
import static farebox.format.sales.ExportColumns.SEEN_TIME;
import static farebox.format.sales.ExportColumns.SERVICE;
import static farebox.format.sales.ExportColumns.STATUS;
import static farebox.format.sales.ExportColumns.TICKET;
import static farebox.format.sales.ExportColumns.TO;
import static farebox.format.sales.ExportColumns.TRANSACTION;
import static farebox.format.sales.ExportColumns.TRAVEL_DATE;
import static farebox.format.sales.ExportColumns.UNTIL;

import farebox.format.file.InputFile;
import farebox.format.table.Column;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import java.util.List;

/** The files that an operator gives. */
public enum ExportKind {
  SALES("Sales"),
  OFFERS("Offers"),
  EVENTS("Events"),
  RIVALS("Rivals");

  private final String title;

  ExportKind(String title) {
    this.title = title;
  }

  /** The name of its sheet in a workbook that has several. */
  public String title() {
    return title;
  }

  /** In the order in which they choose among headings that could mean several. */
  public List<Column> columns() {
    return switch (this) {
      case SALES ->
          List.of(
              TRAVEL_DATE,
              SERVICE,
              FROM,
              TO,
              CABIN,
              PRODUCT,
              DEPARTS,
              BOOKED_AT,
              BOOKED_TIME,
              SEATS,
              PRICE,
              AMOUNT,
              ExportColumns.POSTED_PRICE,
              ExportColumns.DISCOUNT,
              CURRENCY,
              REFERENCE,
              TICKET,
              CANCELLED_AT,
              CANCELLED,
              STATUS,
              TRANSACTION);
      case OFFERS ->
          List.of(
              TRAVEL_DATE,
              SERVICE,
              FROM,
              TO,
              CABIN,
              PRODUCT,
              DEPARTS,
              SEEN_AT,
              SEEN_TIME,
              OFFERED_PRICE,
              STATUS);
      case EVENTS -> List.of(DATE, EVENT, UNTIL, SERVICE, FACTOR, EXCLUDE);
      case RIVALS -> List.of(TRAVEL_DATE, ExportColumns.RIVAL, FROM, TO, SEEN_AT, OFFERED_PRICE);
    };
  }

  /**
   * Reads a file's first rows. Its mapping has the headings, what each is taken for, and samples.
   */
  public Export open(InputFile file, NamedColumns named) {
    return Export.open(file, title, columns(), named);
  }
}
