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

/** Brings a departure's bookings into line with a file. Entering a file twice changes nothing. */
public final class Upload {
  private final Ledger ledger;
  private final Map<String, Booking> byReference = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private int booked;
  private int cancelled;

  /** How many rows made a booking, cancelled one, or were known already. */
  public record Outcome(int booked, int cancelled, int unchanged, List<Fault> warnings) {}

  Upload(Ledger ledger, List<Booking> known) {
    this.ledger = ledger;
    known.forEach(booking -> byReference.put(booking.order().reference(), booking));
  }

  /** Cancellations go first, since the file's bookings may need their seats. */
  Outcome enter(OrderReader.Sheet sheet) {
    sheet.lines().stream().filter(OrderReader.Line::cancelled).forEach(this::enter);
    sheet.lines().stream().filter(line -> !line.cancelled()).forEach(this::enter);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(Validation.listed(faults, fault -> fault));
    }
    return new Outcome(
        booked, cancelled, sheet.lines().size() - booked - cancelled, sheet.warnings());
  }

  private void enter(OrderReader.Line line) {
    Booking known = byReference.get(line.order().reference());
    if (known == null) {
      enterNew(line);
    } else if (!known.order().equals(line.order())) {
      faults.add(
          new Fault(line.place(), Ledger.use(known), "Give each booking its own reference."));
    } else if (line.cancelled() && !known.isCancelled()) {
      ledger.cancel(known);
      cancelled++;
    }
  }

  private void enterNew(OrderReader.Line line) {
    Order order = line.order();
    Optional<String> shortage = ledger.shortage(order);
    if (line.cancelled()) {
      byReference.put(order.reference(), ledger.recordCancelled(order));
      cancelled++;
    } else if (shortage.isPresent()) {
      faults.add(
          new Fault(line.place(), shortage.get(), "Check that the file is for this departure."));
    } else {
      byReference.put(order.reference(), ledger.book(order));
      booked++;
    }
  }
}
