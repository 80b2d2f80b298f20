package farebox.engine.sales;

import farebox.engine.compiled.CompiledScenario;

/**
 * Makes any control keep {@code neverDecrease}. Prices are published at each request, booking and
 * review, as the higher of the last one and the control's own; a closed product stays closed.
 */
public final class RisingPrices extends ForwardingControl {

  private final SalesState sales;
  private final double[] published;

  private RisingPrices(Control inner, SalesState sales, int products) {
    super(inner);
    this.sales = sales;
    this.published = new double[products];
    publish();
  }

  /** The control as it is, or held to rising prices if the scenario asks for them. */
  public static Control ifRequired(CompiledScenario scenario, SalesState sales, Control control) {
    return scenario.priceRules().neverDecrease()
        ? new RisingPrices(control, sales, scenario.supply().productCount())
        : control;
  }

  @Override
  public double price(int product) {
    return sales.quotingParty()
        ? Math.max(published[product], super.price(product))
        : published[product];
  }

  @Override
  public void requested() {
    super.requested();
    publish();
  }

  @Override
  public void booked(int product, int seats) {
    super.booked(product, seats);
    publish();
  }

  @Override
  public void review() {
    super.review();
    publish();
  }

  private void publish() {
    for (int product = 0; product < published.length; product++) {
      if (published[product] != CLOSED && sales.fits(product, 1)) {
        published[product] = Math.max(published[product], super.price(product));
      }
    }
  }
}
