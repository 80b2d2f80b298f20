package farebox.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How a segment's customers answer the prices on offer. */
public sealed interface Demand {
  /** What this kind of demand is called on a page. */
  String title();

  /** The products that its customers consider. */
  List<String> products();

  /** Customers who answer any price as these answer {@code factor} times that price. */
  Demand withPriceSensitivity(double factor);

  /** The same customers without some products to choose; empty if they are left with none. */
  Optional<Demand> without(Set<String> withdrawn);

  /** The same customers, to whom each product appeals so many times as much beside the others. */
  Demand withAppeal(ToDoubleFunction<String> factorOfProduct);

  /** Applies the function for this kind. A new kind adds a parameter, so no caller misses it. */
  <T> T match(Function<Logit, T> ifLogit, Function<Willingness, T> ifWillingness);

  /** The same as {@link #match}, for actions. */
  default void visit(Consumer<Logit> ifLogit, Consumer<Willingness> ifWillingness) {
    this.<Runnable>match(
            logit -> () -> ifLogit.accept(logit),
            willingness -> () -> ifWillingness.accept(willingness))
        .run();
  }

  /**
   * A customer takes an option on sale with weight {@code exp(utility − priceSensitivity × price)}
   * and leaves with weight {@code exp(noPurchase)}.
   */
  record Logit(List<Option> options, ByPeriod priceSensitivity, ByPeriod noPurchase)
      implements Demand {
    public Logit {
      options = List.copyOf(options);
    }

    @Override
    public String title() {
      return "Choice (logit)";
    }

    @Override
    public List<String> products() {
      return optionsOf(Seller.OPERATOR).stream().map(Option::id).toList();
    }

    public List<Option> optionsOf(Seller seller) {
      List<Option> sold = new ArrayList<>();
      for (Option option : options) {
        if (option.seller() == seller) {
          sold.add(option);
        }
      }
      return sold;
    }

    @Override
    public Demand withPriceSensitivity(double factor) {
      return new Logit(
          options.stream().map(option -> option.withPriceSensitivity(factor)).toList(),
          priceSensitivity.times(factor),
          noPurchase);
    }

    @Override
    public Optional<Demand> without(Set<String> withdrawn) {
      List<Option> left =
          options.stream()
              .filter(option -> option.seller() == Seller.RIVAL || !withdrawn.contains(option.id()))
              .toList();
      return withdrawn.containsAll(products())
          ? Optional.empty()
          : Optional.of(new Logit(left, priceSensitivity, noPurchase));
    }

    @Override
    public <T> T match(Function<Logit, T> ifLogit, Function<Willingness, T> ifWillingness) {
      return ifLogit.apply(this);
    }

    @Override
    public Demand withAppeal(ToDoubleFunction<String> factorOfProduct) {
      return new Logit(
          options.stream().map(option -> option.withAppeal(factorOfProduct)).toList(),
          priceSensitivity,
          noPurchase);
    }
  }

  /** Who sells an option. */
  enum Seller {
    OPERATOR,
    RIVAL
  }

  /**
   * A product or a rival that a logit segment considers.
   *
   * @param id the product's or the rival's
   * @param priceSensitivity overrides the segment's; null where it does not
   */
  record Option(Seller seller, String id, double utility, @Nullable Double priceSensitivity) {
    public Option(String product, double utility, @Nullable Double priceSensitivity) {
      this(Seller.OPERATOR, product, utility, priceSensitivity);
    }

    public static Option ofRival(String rival, double utility) {
      return new Option(Seller.RIVAL, rival, utility, null);
    }

    private Option withAppeal(ToDoubleFunction<String> factorOfProduct) {
      return seller == Seller.RIVAL
          ? this
          : new Option(id, utility + Math.log(factorOfProduct.applyAsDouble(id)), priceSensitivity);
    }

    private Option withPriceSensitivity(double factor) {
      return priceSensitivity == null
          ? this
          : new Option(seller, id, utility, priceSensitivity * factor);
    }
  }

  /**
   * Customers for one product, who buy if its price is within what they would pay.
   *
   * @param prices ascending
   * @param shares for each period, or once for all, the share who would pay at least each price
   */
  record Willingness(String product, List<Double> prices, List<List<Double>> shares)
      implements Demand {
    public Willingness {
      prices = List.copyOf(prices);
      shares = shares.stream().map(List::copyOf).toList();
    }

    public List<Double> sharesIn(int period) {
      return shares.get(shares.size() == 1 ? 0 : period);
    }

    @Override
    public String title() {
      return "Willingness to pay";
    }

    @Override
    public List<String> products() {
      return List.of(product);
    }

    @Override
    public Demand withPriceSensitivity(double factor) {
      return new Willingness(
          product, prices.stream().map(price -> price / factor).toList(), shares);
    }

    @Override
    public Optional<Demand> without(Set<String> withdrawn) {
      return withdrawn.contains(product) ? Optional.empty() : Optional.of(this);
    }

    @Override
    public <T> T match(Function<Logit, T> ifLogit, Function<Willingness, T> ifWillingness) {
      return ifWillingness.apply(this);
    }

    @Override
    public Demand withAppeal(ToDoubleFunction<String> factorOfProduct) {
      return this;
    }
  }
}
