package farebox.engine.live;

import farebox.engine.controls.Controls;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * {@link Controls} in about three bytes a fare. First come the distinct prices, and then each
 * product's fares: the price's place among those, the seats protected, and the seats authorised.
 * Every list starts with its length, and whole numbers are written as LEB128.
 */
final class PackedControls {
  private static final int BITS_A_BYTE = 7;
  private static final int MORE = 1 << BITS_A_BYTE;
  private static final int LONGEST_NUMBER = 5;
  private static final int NUMBERS_A_FARE = 3;

  private PackedControls() {}

  static byte[] pack(Controls controls) {
    double[] prices =
        controls.byProduct().stream()
            .flatMap(List::stream)
            .mapToDouble(Controls.Fare::price)
            .distinct()
            .sorted()
            .toArray();
    int fareCount = controls.byProduct().stream().mapToInt(List::size).sum();
    int numbers = 2 + controls.byProduct().size() + NUMBERS_A_FARE * fareCount;
    ByteBuffer out = ByteBuffer.allocate(Double.BYTES * prices.length + LONGEST_NUMBER * numbers);
    write(out, prices.length);
    Arrays.stream(prices).forEach(out::putDouble);
    write(out, controls.byProduct().size());
    for (List<Controls.Fare> fares : controls.byProduct()) {
      write(out, fares.size());
      for (Controls.Fare fare : fares) {
        write(out, Arrays.binarySearch(prices, fare.price()));
        write(out, fare.seatsProtected());
        write(out, fare.seatsAuthorised());
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static Controls unpack(byte[] packed) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    double[] prices = new double[read(in)];
    Arrays.setAll(prices, place -> in.getDouble());
    List<List<Controls.Fare>> byProduct = new ArrayList<>();
    for (int products = read(in); products > 0; products--) {
      var fares = new Controls.Fare[read(in)];
      Arrays.setAll(fares, fare -> new Controls.Fare(prices[read(in)], read(in), read(in)));
      byProduct.add(List.of(fares));
    }
    return new Controls(byProduct);
  }

  private static void write(ByteBuffer out, int number) {
    int rest = number;
    while (Integer.compareUnsigned(rest, MORE) >= 0) {
      out.put((byte) (rest | MORE));
      rest >>>= BITS_A_BYTE;
    }
    out.put((byte) rest);
  }

  private static int read(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += BITS_A_BYTE) {
      byte next = in.get();
      number |= (next & (MORE - 1)) << shift;
      if ((next & MORE) == 0) {
        return number;
      }
    }
  }
}
