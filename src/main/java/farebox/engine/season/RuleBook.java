package farebox.engine.season;

import farebox.engine.history.Item;
import farebox.engine.model.Fault;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A line's rules, each with the products that it is for. */
final class RuleBook {

  private final Network network;
  private final List<FareRule> rules;
  private final List<BitSet> products;

  RuleBook(Network network, List<FareRule> rules) {
    this.network = network;
    this.rules = rules;
    List<Item> items = Item.allOf(network);
    products = rules.stream().map(rule -> rule.journeys().productsIn(network, items)).toList();
  }

  /** The rules for a date that are for some product of a part that is still on sale. */
  List<PartRules.Entry> on(LocalDate date, Part part, double[] daysLeft) {
    List<PartRules.Entry> entries = new ArrayList<>();
    for (int at = 0; at < rules.size(); at++) {
      if (rules.get(at).dates().contains(date)) {
        BitSet matched = products.get(at);
        int[] own =
            IntStream.range(0, daysLeft.length)
                .filter(product -> daysLeft[product] > 0 && matched.get(part.products()[product]))
                .toArray();
        if (own.length > 0) {
          entries.add(new PartRules.Entry(rules.get(at), own));
        }
      }
    }
    return entries;
  }

  /** The rules for a date that are for some product of a part. */
  List<FareRule> on(LocalDate date, Part part) {
    double[] allOnSale = new double[part.products().length];
    Arrays.fill(allOnSale, 1);
    return on(date, part, allOnSale).stream().map(PartRules.Entry::rule).toList();
  }

  /** Names the rules that cannot do what they say. */
  List<Fault> notes() {
    List<Fault> notes = new ArrayList<>();
    for (int at = 0; at < rules.size(); at++) {
      FareRule rule = rules.get(at);
      String place = "rule " + (at + 1);
      if (products.get(at).isEmpty()) {
        notes.add(new Fault(place, "It is for no product of the network.", "Change or delete it."));
      }
      products.get(at).stream()
          .mapToObj(network.products()::get)
          .filter(product -> isBeyond(rule, product.pricing()))
          .findFirst()
          .ifPresent(product -> notes.add(beyond(place, rule, product)));
    }
    return notes;
  }

  private static boolean isBeyond(FareRule rule, Pricing allowed) {
    return switch (rule.action()) {
      case FLOOR -> Pricing.exceeds(rule.value(), allowed.highest());
      case CEILING -> Pricing.exceeds(allowed.lowest(), rule.value());
      case PIN ->
          Prices.up(rule.value(), allowed) != Prices.down(rule.value(), allowed)
              || Pricing.exceeds(rule.value(), allowed.highest())
              || Pricing.exceeds(allowed.lowest(), rule.value());
      case PERCENT, STEPS, CLOSE -> false;
    };
  }

  private static Fault beyond(String place, FareRule rule, Product product) {
    return new Fault(
        place,
        "%s cannot cost %s, so the nearest price that it allows, %s, stands in."
            .formatted(
                Wording.quoted(product.id()),
                NumberText.plain(rule.value()),
                NumberText.plain(Prices.nearest(rule.value(), product.pricing()))),
        "Change the rule, or the product's fares.");
  }
}
