package farebox.format.sales;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the rows of one table that were left out or read in a special way, by cause. */
public final class RowNotes {

  private static final int MAX_EXAMPLES = 3;

  /** What was special about a row. */
  public enum Cause {
    UNKNOWN_SERVICE(
        "Left out, as the network has no such service",
        "That is right for other lines. Otherwise name the service alike in both."),
    UNKNOWN_STOP(
        "Left out, as the network has no such stop",
        "That is right for other lines. Otherwise name the stop alike in both."),
    UNKNOWN_JOURNEY(
        "Left out, as the network sells no such journey", "Add the product, if it is still sold."),
    UNKNOWN_CABIN("Left out, as the journey has no such cabin", "Name the cabin alike in both."),
    UNKNOWN_PRODUCT(
        "Left out, as the network has no such product", "Give its id, or its service and stops."),
    SEVERAL_PRODUCTS(
        "Left out, as several products fit", "Add the column Service, From, To, Cabin or Product."),
    NO_TRAVEL_DATE(
        "Left out, for want of a travel date", "That is right for open tickets and fees."),
    NO_TIME_SEEN("Left out, for want of a time", "Fill in Seen at."),
    NO_RIVAL_FARE(
        "Left out, for want of a date or a price", "That is right where the rival was sold out."),
    NO_BOOKING_TIME("Taken as sold on the travel date, for want of a time", "Fill in Booked at."),
    BOOKED_AFTER_TRAVEL(
        "Booked days after the travel date", "Check that the two columns are not swapped."),
    NO_SEATS("Taken as one seat, for want of a number", "Fill in Seats."),
    NO_PRICE(
        "Read without a price",
        "Fill in Price or Amount, if they are to tell the response to price."),
    UNKNOWN_DISCOUNT(
        "Not taken for a sign of the price on offer, as it has a discount of unknown size",
        "Add the column Posted price, or write the discount with a %. If these are no discounts, give --column Discount=."),
    UNKNOWN_STATUS(
        "Counted as sold, as the status is not known", "Write Cancelled for those that are not."),
    ROUNDED_REFERENCE(
        "Read without the reference, which a spreadsheet has rounded",
        "Give the export as the sales system wrote it."),
    NO_CANCELLATION_TIME(
        "Taken as never held, for want of a time of cancellation",
        "Add Cancelled at, so that cancellations can be forecast."),
    SENT_AGAIN(
        "Counted once, as an earlier row has the same reference, journey, time and price",
        "If they are further seats, add the column Ticket, or keep a booking's rows together."),
    SAME_PARTY(
        "Counted as further seats, as the same reference has a row alike just above",
        "If they are copies, remove them."),
    REFUND_WITHOUT_SALE(
        "Left out, as no sale is there to be refunded",
        "That is right if it was sold before the export starts."),
    OTHER_CURRENCY(
        "Read without the price, which is not in the commonest currency",
        "Export in one currency."),
    NOT_YET_KNOWN(
        "Left out, as nothing tells whether they were sold by the time asked for",
        "Add Booked at, to replay a past morning.");

    private final String text;
    private final String remedy;

    Cause(String text, String remedy) {
      this.text = text;
      this.remedy = remedy;
    }

    /** Whether the row found no product. */
    public boolean isUnmatched() {
      return compareTo(SEVERAL_PRODUCTS) <= 0;
    }
  }

  /** The rows with one cause, and examples of them that differ. */
  public record Note(String table, Cause cause, long rows, List<String> examples) {

    public Fault toFault() {
      String such = examples.isEmpty() ? "" : ", such as " + String.join("; ", examples);
      return new Fault(
          Wording.shortened(table),
          "%s: %s%s.".formatted(cause.text, NumberText.count(rows, "row"), such),
          cause.remedy);
    }
  }

  private static final class Tally {
    long rows;
    final Map<String, Integer> firstRows = new LinkedHashMap<>();
  }

  private final String table;
  private final Map<Cause, Tally> tallies = new EnumMap<>(Cause.class);

  RowNotes(String table) {
    this.table = table;
  }

  /** Counts a row, which is an example if its value, perhaps empty, is new. */
  void add(Cause cause, int row, String value) {
    Map<String, Integer> firstRows = count(cause).firstRows;
    if (firstRows.size() < MAX_EXAMPLES) {
      firstRows.putIfAbsent(value, row);
    }
  }

  void add(Cause cause) {
    count(cause);
  }

  List<Note> notes() {
    return tallies.entrySet().stream()
        .map(
            each -> new Note(table, each.getKey(), each.getValue().rows, examples(each.getValue())))
        .toList();
  }

  private Tally count(Cause cause) {
    Tally tally = tallies.computeIfAbsent(cause, first -> new Tally());
    tally.rows++;
    return tally;
  }

  private static List<String> examples(Tally tally) {
    return tally.firstRows.entrySet().stream()
        .map(
            first ->
                first.getKey().isEmpty()
                    ? "row " + first.getValue()
                    : Wording.quoted(first.getKey()) + " in row " + first.getValue())
        .toList();
  }
}
