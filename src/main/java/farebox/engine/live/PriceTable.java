package farebox.engine.live;

import farebox.engine.compiled.Supply;
import farebox.engine.controls.Controls;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesState;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * What a departure has on sale: slices of time, each with the {@link Controls} that hold in it. The
 * first slice also holds before its start, and the last one until the end. Slices stay packed until
 * they are asked for, so that a server can keep many tables.
 *
 * <p>A table that is read from a plan need not be nested: a fare for fewer seats may be cheaper. A
 * fare of {@link Control#CLOSED} is a closure by the policy, whereas no fare means no seat.
 */
public final class PriceTable {
  /** The first byte of the binary form. Tables are kept, so every version must stay readable. */
  private static final byte VERSION = 1;

  private static final int HEADERS = 32;

  /** Controls, and the days left from which they hold. */
  public record Slice(double daysLeft, Controls controls) {}

  private record Packed(double daysLeft, byte[] controls) {}

  private record Unpacked(int index, Controls controls) {}

  private final List<Packed> slices;

  /** Requests come for one slice again and again. It is kept only until the next collection. */
  private volatile WeakReference<Unpacked> lastAsked = new WeakReference<>(null);

  private PriceTable(List<Packed> slices) {
    this.slices = List.copyOf(slices);
  }

  /** Controls that hold at all times. */
  public static PriceTable of(Controls controls) {
    return of(List.of(new Slice(0, controls)));
  }

  /** One price for each product, whatever the time and the seats. */
  public static PriceTable ofPrices(double[] prices) {
    return of(
        new Controls(
            Arrays.stream(prices)
                .mapToObj(
                    price ->
                        price == Control.CLOSED
                            ? List.<Controls.Fare>of()
                            : List.of(new Controls.Fare(price, 0, Integer.MAX_VALUE)))
                .toList()));
  }

  /** One slice or more, the earliest first. A slice that repeats the one before it is left out. */
  public static PriceTable of(List<Slice> slices) {
    List<Packed> packed = new ArrayList<>();
    for (Slice slice : slices) {
      byte[] controls = PackedControls.pack(slice.controls());
      if (packed.isEmpty() || !Arrays.equals(controls, packed.get(packed.size() - 1).controls())) {
        packed.add(new Packed(slice.daysLeft(), controls));
      }
    }
    return new PriceTable(packed);
  }

  public Controls controlsAt(double daysLeft) {
    int index = indexAt(daysLeft);
    Unpacked slice = lastAsked.get();
    if (slice == null || slice.index() != index) {
      slice = new Unpacked(index, PackedControls.unpack(slices.get(index).controls()));
      lastAsked = new WeakReference<>(slice);
    }
    return slice.controls();
  }

  /**
   * The seats left by which a product's fares are looked up. A train counts with the most coaches
   * that it may run, so that a table means the same whichever are fixed later.
   */
  static int seatsLeft(Supply network, SalesState sales, int product) {
    int left = Integer.MAX_VALUE;
    for (int resource : network.resourcesOf(product)) {
      left = Math.min(left, network.capacity(resource) - sales.seatsSold(resource));
    }
    return left;
  }

  int indexAt(double daysLeft) {
    int index = 0;
    while (index + 1 < slices.size() && slices.get(index + 1).daysLeft() >= daysLeft) {
      index++;
    }
    return index;
  }

  /** The same table for another network. A product that is new there is closed. */
  public PriceTable movedTo(Supply from, Supply to) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, from.productCount()).forEach(at -> places.put(from.product(at).id(), at));
    List<Slice> moved = new ArrayList<>();
    for (Packed slice : slices) {
      List<List<Controls.Fare>> old = PackedControls.unpack(slice.controls()).byProduct();
      List<List<Controls.Fare>> fares = new ArrayList<>();
      for (int product = 0; product < to.productCount(); product++) {
        Integer place = places.get(to.product(product).id());
        fares.add(place == null ? List.of() : old.get(place));
      }
      moved.add(new Slice(slice.daysLeft(), new Controls(fares)));
    }
    return of(moved);
  }

  /** About the bytes that it takes in memory. */
  public int weight() {
    return slices.stream()
        .mapToInt(slice -> Double.BYTES + Integer.BYTES + slice.controls().length)
        .sum();
  }

  /**
   * The binary form: the version, the length of the rest once it is inflated, and then, deflated,
   * each slice's start, length and {@link PackedControls}.
   */
  public byte[] toBytes() {
    ByteBuffer plain = ByteBuffer.allocate(weight());
    for (Packed slice : slices) {
      plain.putDouble(slice.daysLeft()).putInt(slice.controls().length).put(slice.controls());
    }
    // Deflating what has no pattern adds a few bytes, but never doubles it.
    ByteBuffer out =
        ByteBuffer.allocate(2 * plain.capacity() + HEADERS).put(VERSION).putInt(plain.capacity());
    var deflater = new Deflater();
    deflater.setInput(plain.flip());
    deflater.finish();
    while (!deflater.finished()) {
      deflater.deflate(out);
    }
    deflater.end();
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Reads what {@link #toBytes} wrote. */
  public static PriceTable fromBytes(byte[] stored) {
    ByteBuffer in = ByteBuffer.wrap(stored);
    byte version = in.get();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "A price table has version " + version + ", which needs a newer Farebox.");
    }
    ByteBuffer plain = inflated(in);
    List<Packed> slices = new ArrayList<>();
    while (plain.hasRemaining()) {
      var slice = new Packed(plain.getDouble(), new byte[plain.getInt()]);
      plain.get(slice.controls());
      slices.add(slice);
    }
    return new PriceTable(slices);
  }

  private static ByteBuffer inflated(ByteBuffer in) {
    ByteBuffer plain = ByteBuffer.allocate(in.getInt());
    var inflater = new Inflater();
    try {
      inflater.setInput(in);
      inflater.inflate(plain);
      return plain.rewind();
    } catch (DataFormatException e) {
      throw new IllegalArgumentException("A price table is damaged.", e);
    } finally {
      inflater.end();
    }
  }
}
