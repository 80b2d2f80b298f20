package farebox.format.season;

import farebox.engine.example.LakesideSales;
import farebox.format.table.Csv;
import farebox.format.table.Table;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/** The synthetic line's files, as its sales system would write them. */
public final class ExampleExports {

  private ExampleExports() {}

  /** All that has been sold by a time, for travel from a date on. */
  public static byte[] sales(LocalDateTime now, LocalDate firstDate) {
    return Csv.write(
        Table.of("Sales", LakesideSales.until(now, firstDate))
            .text("Reference", LakesideSales.Ticket::reference)
            .text(
                "Booked at",
                ticket -> ticket.bookedAt().format(DateTimeFormatter.ISO_LOCAL_DATE_TIME))
            .text("Travel date", ticket -> ticket.travelDate().toString())
            .text("Service", ticket -> ticket.item().service())
            .text("From", ticket -> ticket.item().from())
            .text("To", ticket -> ticket.item().to())
            .number("Seats", LakesideSales.Ticket::seats)
            .number("Price", LakesideSales.Ticket::price)
            .build());
  }

  /** The events from one date up to, but not including, another. */
  public static byte[] events(LocalDate firstDate, LocalDate end) {
    return Csv.write(
        Table.of("Events", LakesideSales.events(firstDate, end))
            .text("Date", day -> day.date().toString())
            .text("Event", LakesideSales.NamedDay::name)
            .build());
  }
}
