package farebox.format.sales;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.history.Item;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The rows of one export, sorted into travel days and without their copies. They are held as bytes,
 * at about a third of the size of the rows as objects.
 */
public final class SalesByDay {

  private final SortedMap<Integer, ByteArrayOutputStream> days = new TreeMap<>();
  private final List<Item> items = new ArrayList<>();
  private final Map<Item, Integer> itemNumbers = new HashMap<>();
  private final Repeats repeats = new Repeats();
  private final BitSet superseded = new BitSet();
  private final RowNotes notes;
  private final ByteBuffer numbers = ByteBuffer.allocate(3 * Integer.BYTES + 4 * Double.BYTES);
  private int size;

  /** The name is the place in the notes. */
  public SalesByDay(String name) {
    notes = new RowNotes(name);
  }

  public void add(SaleRow sale) {
    int earlier = repeats.add(size, sale, notes);
    if (earlier != Repeats.NONE) {
      superseded.set(earlier);
    }
    numbers
        .clear()
        .putInt(size++)
        .putInt(itemNumbers.computeIfAbsent(sale.item(), this::numbered))
        .putInt(sale.seats())
        .putDouble(sale.bookedAt())
        .putDouble(sale.price())
        .putDouble(sale.cancelledAt())
        .putDouble(sale.postedPrice());
    ByteArrayOutputStream day =
        days.computeIfAbsent(sale.travelDay(), first -> new ByteArrayOutputStream());
    day.writeBytes(numbers.array());
    for (String text : List.of(sale.reference(), sale.ticket(), sale.currency())) {
      // The database cannot store a NUL either, so one may end the text.
      day.writeBytes(text.replace("\0", "").getBytes(UTF_8));
      day.write(0);
    }
  }

  /** Those that have a row, ascending. */
  public Set<Integer> days() {
    return days.keySet();
  }

  /** A day's rows, in the order of the file. */
  public List<SaleRow> on(int day) {
    var bytes = ByteBuffer.wrap(Objects.requireNonNull(days.get(day)).toByteArray());
    List<SaleRow> rows = new ArrayList<>();
    while (bytes.hasRemaining()) {
      int position = bytes.getInt();
      Item item = items.get(bytes.getInt());
      int seats = bytes.getInt();
      double bookedAt = bytes.getDouble();
      double price = bytes.getDouble();
      double cancelledAt = bytes.getDouble();
      double postedPrice = bytes.getDouble();
      var row =
          new SaleRow(
              position,
              text(bytes),
              text(bytes),
              item,
              day,
              bookedAt,
              seats,
              price,
              text(bytes),
              cancelledAt,
              postedPrice);
      if (!superseded.get(position)) {
        rows.add(row);
      }
    }
    return rows;
  }

  public List<RowNotes.Note> notes() {
    return notes.notes();
  }

  private int numbered(Item item) {
    items.add(item);
    return items.size() - 1;
  }

  private static String text(ByteBuffer bytes) {
    int start = bytes.position();
    int end = start;
    while (bytes.get(end) != 0) {
      end++;
    }
    bytes.position(end + 1);
    return new String(bytes.array(), bytes.arrayOffset() + start, end - start, UTF_8);
  }
}
