package farebox.server.web;

import farebox.engine.text.Money;

/**
 * What a chart's axis measures.
 *
 * @param prefix stands before each number, as a currency's symbol does
 * @param suffix stands after it, as a percent sign does
 * @param falling whether the numbers fall from left to right, as days before departure do
 */
public record Axis(String title, String prefix, String suffix, boolean falling) {
  public static final Axis DAYS_BEFORE = new Axis("Days before departure", "", "", true);

  public static Axis count(String title) {
    return new Axis(title, "", "", false);
  }

  public static Axis percent(String title) {
    return new Axis(title, "", "%", false);
  }

  public static Axis money(String title, Money money) {
    return new Axis(title, money.symbol(), "", false);
  }
}
