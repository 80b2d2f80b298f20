package farebox.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes amounts in a scenario's currency. */
public record Money(String symbol, int decimals) {
  private static final double THOUSAND = 1e3;
  private static final double SHORTEN_FROM = 1e4;
  private static final String[] UNITS = {"", "k", "M", "B", "T"};
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  public static Money in(String code) {
    try {
      Currency currency = Currency.getInstance(code);
      String symbol = currency.getSymbol(Locale.US);
      int decimals = currency.getDefaultFractionDigits();
      return new Money(symbol.equals(code) ? code + " " : symbol, decimals < 0 ? 2 : decimals);
    } catch (IllegalArgumentException unknownToJava) {
      return new Money(code + " ", 2);
    }
  }

  /** A price, to the currency's smallest unit: €14.99. */
  public String price(@Nullable Number amount) {
    return amount == null ? NumberText.DASH : write(amount.doubleValue(), decimals, "");
  }

  /** An amount rounded to the currency's smallest unit. */
  public double rounded(double amount) {
    double units = Math.pow(10, decimals);
    return Math.round(amount * units) / units;
  }

  /** A total for a table, without small change once it is large: ¥81,204,310. */
  public String total(double amount) {
    return write(amount, Math.abs(amount) < SHORTEN_FROM ? decimals : 0, "");
  }

  /** An amount for a sentence: ¥4.41M, or ¥127.6M, since whole units would hide a small lead. */
  public String brief(double amount) {
    if (Math.abs(amount) < SHORTEN_FROM) {
      return write(amount, Math.abs(amount) < THOUSAND ? decimals : 0, "");
    }
    boolean hundreds = (int) Math.log10(Math.abs(amount)) % 3 == 2;
    BigDecimal rounded = BigDecimal.valueOf(amount).round(hundreds ? FOUR_DIGITS : THREE_DIGITS);
    int unit = Math.min((rounded.precision() - rounded.scale() - 1) / 3, UNITS.length - 1);
    BigDecimal scaled = rounded.movePointLeft(3 * unit).stripTrailingZeros();
    return write(scaled.doubleValue(), Math.max(0, scaled.scale()), UNITS[unit]);
  }

  /** An amount that is only an estimate, so without small change unless it is tiny: €902. */
  public String rough(double amount) {
    return Math.abs(amount) >= 10 && Math.abs(amount) < THOUSAND
        ? write(amount, 0, "")
        : brief(amount);
  }

  private String write(double amount, int places, String unit) {
    String digits = NumberText.fixed(amount, places);
    return (digits.startsWith("−") ? "−" + symbol + digits.substring(1) : symbol + digits) + unit;
  }
}
