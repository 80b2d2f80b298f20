package farebox.engine.simulation;

import farebox.engine.demand.Quotes;
import farebox.engine.pricing.Splits;
import farebox.engine.sales.SalesDesk;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The prices as a customer sees them who buys two shorter tickets wherever that is cheaper. */
final class SplitQuotes implements Quotes {

  private static final double ROUNDING = 1e-9;

  private final Splits splits;
  private final SalesDesk desk;

  SplitQuotes(Splits splits, SalesDesk desk) {
    this.splits = splits;
    this.desk = desk;
  }

  @Override
  public double price(int product, int party) {
    Splits.Split split = taken(product, party);
    return split == null ? desk.price(product, party) : priceOf(split, party);
  }

  /** A party that splits pays one price for all its seats on each part. */
  @Override
  public double quoteEachSeat(int product, int party, double[] prices) {
    double dearest = desk.quoteEachSeat(product, party, prices);
    Splits.Split split = taken(product, party);
    if (split == null) {
      return dearest;
    }
    Arrays.fill(prices, 0, party, priceOf(split, party));
    return prices[0];
  }

  @Override
  public long priceVersion() {
    return desk.priceVersion();
  }

  /** The split that a party takes in place of a product; null where none saves money. */
  Splits.@Nullable Split taken(int product, int party) {
    Splits.Split cheapest = null;
    double least = desk.price(product, party);
    for (int index : splits.of(product)) {
      double price = priceOf(splits.get(index), party);
      if (price < least * (1 - ROUNDING)) {
        cheapest = splits.get(index);
        least = price;
      }
    }
    return cheapest;
  }

  private double priceOf(Splits.Split split, int party) {
    return desk.price(split.first(), party) + desk.price(split.second(), party);
  }
}
