package farebox.engine.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The products whose offer an analyst has taken out of the policy's hands. */
public record Pins(List<Pin> all) {
  public static final Pins NONE = new Pins(List.of());

  /** The price is null for a product that is closed. */
  public record Pin(String product, @Nullable Double price) {}

  public Pins {
    all = List.copyOf(all);
  }

  public Optional<Pin> of(String product) {
    return all.stream().filter(pin -> pin.product().equals(product)).findFirst();
  }

  public Pins with(Pin pin) {
    return new Pins(Stream.concat(without(pin.product()).all.stream(), Stream.of(pin)).toList());
  }

  public Pins without(String product) {
    return new Pins(all.stream().filter(pin -> !pin.product().equals(product)).toList());
  }
}
