package farebox.engine.pricing;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import java.util.Arrays;
import java.util.Currency;

/**
 * The prices that may be published: a product's fares if it lists any, else the multiples of a
 * step. The product's lowest and highest price are {@link PriceLimits}' concern.
 */
public final class PriceGrid {

  /** Keeps a price that rounding has put slightly off the grid from moving a whole step. */
  private static final double EPSILON = 1e-12;

  private static final int USUAL_DECIMALS = 2;

  private final Supply supply;
  private final double coinsPerUnit;
  private final double coinsPerStep;

  private PriceGrid(Supply supply, double coinsPerUnit, double coinsPerStep) {
    this.supply = supply;
    this.coinsPerUnit = coinsPerUnit;
    this.coinsPerStep = coinsPerStep;
  }

  /** Steps of the currency's smallest coin. */
  public static PriceGrid ofCoins(CompiledScenario scenario) {
    return new PriceGrid(
        scenario.supply(), Math.pow(10, decimalsOf(scenario.source().currency())), 1);
  }

  private static int decimalsOf(String currency) {
    try {
      int decimals = Currency.getInstance(currency).getDefaultFractionDigits();
      return decimals < 0 ? USUAL_DECIMALS : decimals;
    } catch (IllegalArgumentException unknownToTheJdk) {
      return USUAL_DECIMALS;
    }
  }

  /** The same with a longer step, which is rounded to whole coins. */
  public PriceGrid inStepsOf(double step) {
    return new PriceGrid(supply, coinsPerUnit, Math.max(1, Math.rint(step * coinsPerUnit)));
  }

  PriceGrid inCoins() {
    return inStepsOf(0);
  }

  /** The one of 1, 2, 5, 10, 20 and so on, or of their tenths, that lies at or below an amount. */
  public static double roundFigure(double amount) {
    double power = Math.pow(10, Math.floor(Math.log10(amount)));
    double lead = amount / power;
    return power * (lead >= 5 ? 5 : Math.min(2, Math.floor(lead)));
  }

  public double step() {
    return coinsPerStep / coinsPerUnit;
  }

  /** The lowest price on the grid that is at least this; the top fare if there is none. */
  double up(int product, double price) {
    double[] fares = supply.fares(product);
    double enough = price - EPSILON * Math.abs(price);
    if (fares.length == 0) {
      return Math.ceil(enough * coinsPerUnit / coinsPerStep) * coinsPerStep / coinsPerUnit;
    }
    int found = Arrays.binarySearch(fares, enough);
    return fares[Math.min(fares.length - 1, found >= 0 ? found : -found - 1)];
  }

  /** The highest price on the grid that is at most this; the bottom fare if there is none. */
  double down(int product, double price) {
    double[] fares = supply.fares(product);
    double allowed = price + EPSILON * Math.abs(price);
    if (fares.length == 0) {
      return Math.floor(allowed * coinsPerUnit / coinsPerStep) * coinsPerStep / coinsPerUnit;
    }
    int found = Arrays.binarySearch(fares, allowed);
    return fares[Math.max(0, found >= 0 ? found : -found - 2)];
  }
}
