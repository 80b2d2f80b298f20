package farebox.engine.live;

import farebox.engine.model.Network;
import farebox.engine.model.Product;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** Without the pins of products that a network does not have. */
  public Pins within(Network network) {
    Set<String> products = network.products().stream().map(Product::id).collect(Collectors.toSet());
    return new Pins(all.stream().filter(pin -> products.contains(pin.product())).toList());
  }

  public Pins without(String product) {
    return new Pins(all.stream().filter(pin -> !pin.product().equals(product)).toList());
  }
}
