package farebox.format.workbook;

import static farebox.format.table.Column.Kind.FLAG;
import static farebox.format.table.Column.Kind.NUMBER;
import static farebox.format.table.Column.Kind.TEXT;
import static farebox.format.table.Column.Kind.TIME;
import static farebox.format.table.Column.Kind.WHOLE;
import static farebox.format.table.Column.Repeats.BY_NUMBER;
import static farebox.format.table.Column.Repeats.IN_ORDER;
import static farebox.format.table.Column.optional;
import static farebox.format.table.Column.required;

import farebox.format.table.Column;

/** The columns of a scenario's tables. Each also answers to its field's name in JSON. */
final class Columns {

  static final Column NAME = required("Name", TEXT);
  static final Column DESCRIPTION = optional("Description", TEXT);
  static final Column CURRENCY = required("Currency", TEXT);
  static final Column LONGER_NOT_CHEAPER = optional("Longer not cheaper", FLAG);
  static final Column NEVER_DECREASE = optional("Never decrease", FLAG);
  static final Column LEVEL_SPREAD = optional("Level spread", Column.Kind.SHARE);
  static final Column NO_SPLIT_SAVING = optional("No split saving", FLAG);
  static final Column CANCELLATIONS = optional("Cancellations", Column.Kind.SHARE);
  static final Column CANCELLATION_FEE = optional("Cancellation fee", NUMBER);
  static final Column NO_SHOWS = optional("No-shows", Column.Kind.SHARE);
  static final Column NO_SHOW_REFUND = optional("No-show refund", Column.Kind.SHARE);
  static final Column DENIED_COST = optional("Denied cost", NUMBER);
  static final Column FORMAT = optional("Format", TEXT);

  static final Column SERVICE_ID = required("Service", TEXT, "id");
  static final Column COACH_SEATS = optional("Seats per coach", WHOLE, "seats");
  static final Column MAX_COACHES = optional("Max coaches", WHOLE, "max");
  static final Column MIN_UNRESERVED = optional("Min unreserved", WHOLE);
  static final Column MAX_UNRESERVED = optional("Max unreserved", WHOLE);
  static final Column COACH_COST = optional("Coach cost", NUMBER, "cost");
  static final Column STANDING_PENALTY = optional("Standing penalty", NUMBER);
  static final Column STANDING_EXPONENT = optional("Standing exponent", NUMBER);

  static final Column LEG_ID = required("Leg", TEXT, "id");
  static final Column SERVICE = required("Service", TEXT);
  static final Column FROM = required("From", TEXT);
  static final Column TO = required("To", TEXT);
  static final Column DEPARTS = optional("Departs", TIME);
  static final Column ARRIVES = optional("Arrives", TIME);
  static final Column KM = optional("Km", NUMBER);

  static final Column LEG = required("Leg", TEXT);
  static final Column CABIN = optional("Cabin", TEXT);
  static final Column SEATS = required("Seats", WHOLE);
  static final Column BLOCKED = optional("Blocked", NUMBER);
  static final Column SELLING_LIMIT = optional("Selling limit", WHOLE);

  static final Column PRODUCT_ID = required("Product", TEXT, "id");
  static final Column MIN_PRICE = optional("Min price", NUMBER);
  static final Column MAX_PRICE = optional("Max price", NUMBER);
  static final Column CURRENT_PRICE = optional("Current price", NUMBER);
  static final Column COST = optional("Cost", NUMBER);
  static final Column LEGS = optional("Leg", TEXT, "legs").repeated(IN_ORDER);
  static final Column FARES = optional("Fare", NUMBER, "fares").repeated(IN_ORDER);

  static final Column PRODUCT = required("Product", TEXT);
  static final Column SHARE = required("Share", Column.Kind.SHARE);

  static final Column LOWER_CABIN = required("Lower cabin", TEXT, "lower");
  static final Column HIGHER_CABIN = required("Higher cabin", TEXT, "higher");
  static final Column GAP = required("Gap", NUMBER);

  static final Column DAYS_BEFORE = required("Days before", NUMBER);
  static final Column SLOTS = optional("Slots", WHOLE);
  static final Column PARTY_SIZE = required("Party size", WHOLE);

  static final Column RIVAL_ID = required("Rival", TEXT, "id");
  static final Column RIVAL_PRICES = required("Price", NUMBER).repeated(BY_NUMBER);

  static final Column SEGMENT_ID = required("Segment", TEXT, "id");
  static final Column OPTIONAL_PRODUCT = optional("Product", TEXT);
  static final Column DISCOUNT = optional("Discount", Column.Kind.SHARE);
  static final Column ARRIVALS = required("Arrivals", NUMBER).repeated(BY_NUMBER);
  static final Column SENSITIVITIES = optional("Price sensitivity", NUMBER).repeated(BY_NUMBER);
  static final Column NO_PURCHASE = optional("No purchase", NUMBER).repeated(BY_NUMBER);

  static final Column SEGMENT = required("Segment", TEXT);
  static final Column RIVAL = optional("Rival", TEXT);
  static final Column UTILITY = required("Utility", NUMBER);
  static final Column SENSITIVITY = optional("Price sensitivity", NUMBER);
  static final Column PRICE = required("Price", NUMBER);
  static final Column SHARES = required("Share", Column.Kind.SHARE, "shares").repeated(BY_NUMBER);

  private Columns() {}
}
