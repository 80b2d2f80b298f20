package farebox.format.sales;

import farebox.engine.validation.Limits;
import farebox.format.table.Field;
import farebox.format.table.RowStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what a sale would have cost without its discount, so that it is not taken for a cheaper
 * offer.
 */
final class DiscountFields {

  private static final Pattern NONE =
      Pattern.compile(
          "(?i)0+([.,]0*)? ?%?|no|n|false|none|nein|keine?|non|aucune?|adult|standard|regular|normal|full|full fare|no discount|no railcard");

  /**
   * A bare number could be an amount, a percentage or a code, so only one with a % gives the size.
   */
  private static final Pattern PERCENT = Pattern.compile("(?<![\\d.,])(\\d{1,2}(?:[.,]\\d+)?) ?%");

  private static final double CENTS = 100;

  private final Field posted;
  private final Field discount;
  private final JourneyFields journey;

  DiscountFields(RowStream rows, JourneyFields journey) {
    posted = rows.field(ExportColumns.POSTED_PRICE);
    discount = rows.field(ExportColumns.DISCOUNT);
    this.journey = journey;
  }

  /** The posted price of the row's seats; NaN if it has a discount of unknown size. */
  double postedPrice(double paid) {
    double stated = Math.abs(posted.number(-Limits.MAGNITUDE, Limits.MAGNITUDE));
    if (stated >= paid) {
      return stated;
    }
    String text = discount.text();
    if (Field.isNothing(text) || NONE.matcher(text).matches()) {
      return paid;
    }
    Matcher percent = PERCENT.matcher(text);
    if (!percent.find()) {
      return Double.NaN;
    }
    double share = Double.parseDouble(percent.group(1).replace(',', '.')) / 100;
    return Math.rint(CENTS * paid / (1 - share)) / CENTS;
  }

  void noteUnknownSize() {
    journey.note(RowNotes.Cause.UNKNOWN_DISCOUNT, discount.text());
  }
}
