package farebox.format.forecast;

import farebox.engine.forecast.BookingHistory;
import farebox.engine.forecast.BookingHistory.Booking;
import farebox.engine.forecast.BookingHistory.Offer;
import farebox.engine.forecast.BookingHistory.PastDeparture;
import farebox.engine.model.Fault;
import farebox.engine.model.Network;
import farebox.engine.validation.Validation;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import farebox.format.table.TableInput;
import farebox.format.table.Tables;
import java.util.List;
import java.util.function.Function;

/** A booking history without faults, and the warnings met while reading it. */
public record HistoryFile(BookingHistory history, List<Fault> warnings) {
  private record Line<T>(String departure, T entry) {}

  /** Reads the tables of one file or of several, which name the products of a network. */
  public static HistoryFile read(List<Tables> files, Network network) {
    var tables =
        new Tables(
            files.stream()
                .flatMap(
                    file ->
                        file
                            .withHidden(List.of(HistoryReader.BOOKINGS, HistoryReader.OFFERS))
                            .all()
                            .stream())
                .toList(),
            files.stream().flatMap(file -> file.warnings().stream()).toList());
    var input = new TableInput(tables);
    BookingHistory history = new HistoryReader(tables, input, network).read();
    return new HistoryFile(history, Validation.listed(input.warnings(), Function.identity()));
  }

  /** The tables Bookings and Offers. */
  public static List<Table> tables(BookingHistory history, Network network) {
    return List.of(
        start(HistoryReader.BOOKINGS, history, PastDeparture::bookings)
            .text(
                HistoryReader.PRODUCT.title(),
                line -> network.products().get(line.entry().product()).id())
            .number(
                HistoryReader.DAYS_BEFORE.title(),
                (Line<Booking> line) -> line.entry().daysBefore())
            .number(HistoryReader.PRICE.title(), line -> line.entry().price())
            .number(HistoryReader.SEATS.title(), line -> line.entry().seats())
            .build(),
        start(HistoryReader.OFFERS, history, PastDeparture::offers)
            .text(
                HistoryReader.PRODUCT.title(),
                line -> network.products().get(line.entry().product()).id())
            .number(
                HistoryReader.DAYS_BEFORE.title(), (Line<Offer> line) -> line.entry().daysBefore())
            .number(HistoryReader.PRICE.title(), line -> line.entry().price())
            .build());
  }

  private static <T> TableBuilder<Line<T>> start(
      String name, BookingHistory history, Function<PastDeparture, List<T>> entries) {
    List<Line<T>> lines =
        history.departures().stream()
            .flatMap(
                departure ->
                    entries.apply(departure).stream()
                        .map(entry -> new Line<>(departure.name(), entry)))
            .toList();
    return Table.of(name, lines).text(HistoryReader.DEPARTURE.title(), Line::departure);
  }
}
