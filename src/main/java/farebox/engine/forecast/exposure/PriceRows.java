package farebox.engine.forecast.exposure;

import java.util.Arrays;
import java.util.List;

/**
 * Numbers every product's levels in one run. Where fares are predicted rather than known, there are
 * further rows between each two levels.
 */
final class PriceRows {
  private static final int MAX_ROWS = 24;
  private static final int MAX_SPLIT = 3;

  private final int[] firstRows;
  private final int[] splits;
  private final int[] products;
  private final double[] prices;

  PriceRows(List<double[]> levels, boolean between) {
    firstRows = new int[levels.size() + 1];
    splits = new int[levels.size()];
    for (int product = 0; product < splits.length; product++) {
      int count = levels.get(product).length;
      splits[product] = between ? Math.max(1, Math.min(MAX_SPLIT, MAX_ROWS / count)) : 1;
      firstRows[product + 1] = firstRows[product] + splits[product] * (count - 1) + 1;
    }
    products = new int[firstRows[splits.length]];
    prices = new double[products.length];
    for (int product = 0; product < splits.length; product++) {
      Arrays.fill(products, firstRows[product], firstRows[product + 1], product);
      double[] own = levels.get(product);
      for (int row = firstRows[product]; row < firstRows[product + 1]; row++) {
        int level = (row - firstRows[product]) / splits[product];
        double part = (double) ((row - firstRows[product]) % splits[product]) / splits[product];
        prices[row] = own[level] * (part == 0 ? 1 : Math.pow(own[level + 1] / own[level], part));
      }
    }
  }

  int count() {
    return prices.length;
  }

  int first(int product) {
    return firstRows[product];
  }

  int product(int row) {
    return products[row];
  }

  double price(int row) {
    return prices[row];
  }

  /** The row nearest to a level, which may be a fraction; closed stays closed. */
  int row(int product, double level) {
    return level < 0
        ? PricePath.CLOSED
        : firstRows[product] + (int) Math.round(level * splits[product]);
  }

  /** The nearest row that is a level. */
  int nearestLevel(int row) {
    int product = products[row];
    return row(product, Math.rint((double) (row - firstRows[product]) / splits[product]));
  }
}
