package farebox.engine.validation;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.model.Pricing;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.text.NumberText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks how a segment answers prices. */
final class DemandChecks {

  private final int periods;
  private final Ids<Product> products;
  private final Ids<Rival> rivals;
  private final Checks checks;
  private final Set<String> wanted = new HashSet<>();
  private final Set<String> consideredRivals = new HashSet<>();

  DemandChecks(int periods, Ids<Product> products, Ids<Rival> rivals, Checks checks) {
    this.rivals = rivals;
    this.periods = periods;
    this.products = products;
    this.checks = checks;
  }

  void check(FieldPath at, Demand demand) {
    wanted.addAll(demand.products());
    demand.visit(
        logit -> checkLogit(at, logit),
        willingness -> {
          products.resolve(at.field("product"), willingness.product());
          checkWillingness(at.field("willingness"), willingness);
        });
  }

  /** Whether a segment checked so far considers this product. */
  boolean wants(String product) {
    return wanted.contains(product);
  }

  /** Whether a segment checked so far considers this rival. */
  boolean considersRival(String rival) {
    return consideredRivals.contains(rival);
  }

  private void checkLogit(FieldPath at, Demand.Logit logit) {
    checkByPeriod(at.field("priceSensitivity"), logit.priceSensitivity(), 0);
    checkByPeriod(at.field("noPurchase"), logit.noPurchase(), -Limits.MAGNITUDE);
    if (checks.size(at.field("options"), logit.options(), "option", Limits.VALUES)
        && logit.products().isEmpty()) {
      checks.fault(
          at.field("options"),
          "All the options are rivals.",
          "Add one of your products, or remove the segment.");
    }
    boolean ignoresPrice = logit.priceSensitivity().values().stream().anyMatch(each -> each == 0);
    Set<String> ownProducts = new HashSet<>();
    Set<String> ownRivals = new HashSet<>();
    for (int i = 0; i < logit.options().size(); i++) {
      Demand.Option option = logit.options().get(i);
      FieldPath place = at.field("options").item(i);
      boolean rival = option.seller() == Demand.Seller.RIVAL;
      String field = rival ? "rival" : "product";
      if (rival) {
        checkRival(place.field(field), option.id());
      }
      checkOption(
          place,
          option,
          rival ? null : products.resolve(place.field(field), option.id()),
          ignoresPrice);
      if (!(rival ? ownRivals : ownProducts).add(option.id())) {
        String cause = "The segment considers " + Wording.quoted(option.id()) + " twice.";
        checks.fault(place.field(field), cause, "Keep one of the options.");
      }
    }
  }

  private void checkRival(FieldPath at, String id) {
    consideredRivals.add(id);
    if (rivals.isEmpty()) {
      checks.fault(
          at,
          "There is no rival " + Wording.quoted(id) + ".",
          "Add it to the rivals, with its price.");
    }
    rivals.resolve(at, id);
  }

  private void checkOption(
      FieldPath at, Demand.Option option, @Nullable Product product, boolean segmentIgnoresPrice) {
    checks.finite(at.field("utility"), option.utility());
    Double own = option.priceSensitivity();
    if (own != null) {
      checks.notNegative(at.field("priceSensitivity"), own);
    }
    boolean ignoresPrice = own == null ? segmentIgnoresPrice : own == 0;
    if (ignoresPrice
        && product != null
        && product.pricing() instanceof Pricing.Range range
        && range.highest() == Double.POSITIVE_INFINITY) {
      checks.fault(
          at.field("priceSensitivity"),
          "The price sensitivity is 0 and %s has no highest price, so revenue has no limit."
              .formatted(Wording.quoted(product.id())),
          "Give a sensitivity above 0, or give the product a highest price.");
    }
  }

  void checkByPeriod(FieldPath at, ByPeriod numbers, double least) {
    List<Double> values = numbers.values();
    checkPeriodCount(at, values.size());
    for (int i = 0; i < values.size(); i++) {
      checks.between(values.size() == 1 ? at : at.item(i), values.get(i), least, Limits.MAGNITUDE);
    }
  }

  private void checkPeriodCount(FieldPath at, int count) {
    if (count != 1 && count != periods && periods > 0) {
      String cause =
          "It is given for %s, but the forecast has %d."
              .formatted(NumberText.count(count, "period"), periods);
      checks.fault(at, cause, "Give it for each period, or once for them all.");
    }
  }

  private void checkWillingness(FieldPath at, Demand.Willingness willingness) {
    List<Double> prices = willingness.prices();
    boolean pricesGiven = checks.size(at.field("prices"), prices, "price", Limits.VALUES);
    for (int i = 0; i < prices.size(); i++) {
      FieldPath place = at.field("prices").item(i);
      if (checks.notNegative(place, prices.get(i)) && i > 0 && prices.get(i) <= prices.get(i - 1)) {
        String cause = NumberText.plain(prices.get(i)) + " is not above the price before it.";
        checks.fault(place, cause, "List the prices in ascending order, each once.");
      }
    }
    checkPeriodCount(at.field("shares"), willingness.shares().size());
    for (int period = 0; period < willingness.shares().size(); period++) {
      FieldPath place = at.field("shares").item(period);
      List<Double> shares = willingness.shares().get(period);
      if (pricesGiven && shares.size() != prices.size()) {
        String cause =
            "It has %s for %s."
                .formatted(
                    NumberText.count(shares.size(), "share"),
                    NumberText.count(prices.size(), "price"));
        checks.fault(place, cause, "Give one share for each price.");
      }
      checkShares(place, shares);
    }
  }

  private void checkShares(FieldPath at, List<Double> shares) {
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shares.size(); i++) {
      double share = shares.get(i);
      if (checks.share(at.item(i), share)) {
        if (share > previous + Validation.TOLERANCE) {
          String cause =
              "The share rises with the price, from %s to %s."
                  .formatted(NumberText.plain(previous), NumberText.plain(share));
          checks.fault(at.item(i), cause, "Give the share who would pay at least each price.");
        }
        previous = share;
      }
    }
  }
}
