package farebox.server.departure.booking;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Validation;
import farebox.format.booking.Order;
import farebox.format.booking.OrderReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Brings a departure's bookings into line with a file. Entering a file twice changes nothing. */
public final class BookingUpload {
  private final Ledger ledger;
  private final Map<String, Booking> byReference = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<Booking> added = new ArrayList<>();
  private final List<Booking> cancelled = new ArrayList<>();

  /** How many rows made a booking, cancelled one, or were known already. */
  public record Outcome(int booked, int cancelled, int unchanged, List<Fault> warnings) {}

  /** Of two known bookings with one reference, the later counts. */
  BookingUpload(Ledger ledger, Stream<Booking> known) {
    this.ledger = ledger;
    known.forEach(booking -> byReference.put(booking.reference, booking));
  }

  /** Cancellations go first, since the file's bookings may need their seats. */
  Outcome enter(OrderReader.Sheet sheet, BookingTable table) {
    sheet.lines().stream().filter(OrderReader.Line::cancelled).forEach(this::enter);
    sheet.lines().stream().filter(line -> !line.cancelled()).forEach(this::enter);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(Validation.listed(faults, fault -> fault));
    }
    table.cancel(cancelled);
    table.insert(added);
    int booked = (int) added.stream().filter(booking -> !booking.isCancelled()).count();
    int changed = added.size() + cancelled.size();
    return new Outcome(booked, changed - booked, sheet.lines().size() - changed, sheet.warnings());
  }

  private void enter(OrderReader.Line line) {
    Booking known = byReference.get(line.order().reference());
    if (known == null) {
      enterNew(line);
    } else if (!known.order().equals(line.order())) {
      faults.add(
          new Fault(line.place(), Ledger.describe(known), "Give each booking its own reference."));
    } else if (line.cancelled() && !known.isCancelled()) {
      ledger.cancel(known);
      cancelled.add(known);
    }
  }

  private void enterNew(OrderReader.Line line) {
    Order order = line.order();
    Optional<String> shortage = ledger.shortage(order);
    if (line.cancelled()) {
      add(ledger.recordCancelled(order));
    } else if (shortage.isPresent()) {
      faults.add(
          new Fault(line.place(), shortage.get(), "Check that the file is for this departure."));
    } else {
      add(ledger.book(order));
    }
  }

  private void add(Booking booking) {
    byReference.put(booking.reference, booking);
    added.add(booking);
  }
}
