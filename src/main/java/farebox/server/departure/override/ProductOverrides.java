package farebox.server.departure.override;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.Pins;
import farebox.engine.model.Pricing;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.format.booking.OrderReader;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import farebox.server.departure.Departure;

/** Pins, closes and releases a locked departure's products. Each method says what it did. */
record ProductOverrides(Departure departure, CompiledScenario scenario, Document request) {

  String pin(Fields fields) {
    Value given = fields.get("price");
    double price = given.number();
    String product = product(fields);
    checkPrice(given, scenario.supply().productIndex(product), price);
    request.throwFaults();
    departure.setPins(departure.pins().with(new Pins.Pin(product, price)));
    return "Pinned %s at %s.".formatted(product, written(price));
  }

  String close(Fields fields) {
    String product = product(fields);
    departure.setPins(departure.pins().with(new Pins.Pin(product, null)));
    return "Closed " + product + ".";
  }

  String release(Fields fields) {
    String product = product(fields);
    if (departure.pins().of(product).isEmpty()) {
      fields.get("product").faultOfText("is neither pinned nor closed.", "Name one that is.");
    }
    request.throwFaults();
    departure.setPins(departure.pins().without(product));
    return "Gave " + product + " back to the policy.";
  }

  private String product(Fields fields) {
    String product = new OrderReader(scenario.supply()).product(fields.get("product"));
    request.throwFaults();
    return product;
  }

  private void checkPrice(Value given, int product, double price) {
    Pricing pricing = scenario.supply().product(product).pricing();
    double[] published = departure.offerRules(scenario).published();
    if (pricing instanceof Pricing.Fares fares && !fares.prices().contains(price)) {
      given.fault(
          NumberText.plain(price) + " is not one of the product's fares.",
          "Give one of %s."
              .formatted(
                  String.join(", ", fares.prices().stream().map(NumberText::plain).toList())));
    } else if (price < pricing.lowest()) {
      given.fault("It is below the product's lowest price.", atLeast(pricing.lowest()));
    } else if (price > pricing.highest()) {
      given.fault(
          "It is above the product's highest price.",
          "Give at most " + written(pricing.highest()) + ".");
    } else if (published.length > 0 && published[product] == Pricing.CLOSED) {
      given.fault(
          "Prices on this departure never fall, and the policy has closed this product.",
          "Leave it closed.");
    } else if (published.length > 0 && price < published[product]) {
      given.fault(
          "Prices on this departure never fall, and a higher one has been shown.",
          atLeast(published[product]));
    }
  }

  private String atLeast(double price) {
    return "Give at least " + written(price) + ".";
  }

  private String written(double price) {
    return Money.in(scenario.source().currency()).price(price);
  }
}
