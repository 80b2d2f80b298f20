package farebox.engine.model;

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
      return options.stream().map(Option::product).toList();
    }

    @Override
    public Demand withPriceSensitivity(double factor) {
      return new Logit(
          options.stream().map(option -> option.withPriceSensitivity(factor)).toList(),
          new ByPeriod(priceSensitivity.values().stream().map(own -> own * factor).toList()),
          noPurchase);
    }

    @Override
    public Optional<Demand> without(Set<String> withdrawn) {
      List<Option> left =
          options.stream().filter(option -> !withdrawn.contains(option.product())).toList();
      return left.isEmpty()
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

  /**
   * A product that a logit segment considers.
   *
   * @param priceSensitivity overrides the segment's; null where it does not
   */
  record Option(String product, double utility, @Nullable Double priceSensitivity) {
    private Option withAppeal(ToDoubleFunction<String> factorOfProduct) {
      double change = Math.log(factorOfProduct.applyAsDouble(product));
      return new Option(product, utility + change, priceSensitivity);
    }

    private Option withPriceSensitivity(double factor) {
      return priceSensitivity == null
          ? this
          : new Option(product, utility, priceSensitivity * factor);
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
