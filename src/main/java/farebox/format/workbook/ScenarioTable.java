package farebox.format.workbook;

import farebox.format.table.Column;
import java.util.List;

/** One of the tables of a scenario. */
public record ScenarioTable(String title, boolean required, List<Column> columns) {

  public static final ScenarioTable SCENARIO =
      new ScenarioTable(
          "Scenario",
          true,
          List.of(
              Columns.NAME,
              Columns.DESCRIPTION,
              Columns.CURRENCY,
              Columns.LONGER_NOT_CHEAPER,
              Columns.NEVER_DECREASE,
              Columns.NO_SPLIT_SAVING,
              Columns.LEVEL_SPREAD,
              Columns.CANCELLATIONS,
              Columns.CANCELLATION_FEE,
              Columns.NO_SHOWS,
              Columns.NO_SHOW_REFUND,
              Columns.DENIED_COST,
              Columns.FORMAT));
  public static final ScenarioTable SERVICES =
      new ScenarioTable(
          "Services",
          true,
          List.of(
              Columns.SERVICE_ID,
              Columns.COACH_SEATS,
              Columns.MAX_COACHES,
              Columns.MIN_UNRESERVED,
              Columns.MAX_UNRESERVED,
              Columns.COACH_COST,
              Columns.STANDING_PENALTY,
              Columns.STANDING_EXPONENT));
  public static final ScenarioTable LEGS =
      new ScenarioTable(
          "Legs",
          true,
          List.of(
              Columns.LEG_ID,
              Columns.SERVICE,
              Columns.FROM,
              Columns.TO,
              Columns.DEPARTS,
              Columns.ARRIVES,
              Columns.KM));
  public static final ScenarioTable SEATS =
      new ScenarioTable(
          "Seats",
          false,
          List.of(
              Columns.LEG, Columns.CABIN, Columns.SEATS, Columns.BLOCKED, Columns.SELLING_LIMIT));
  public static final ScenarioTable PRODUCTS =
      new ScenarioTable(
          "Products",
          true,
          List.of(
              Columns.PRODUCT_ID,
              Columns.CABIN,
              Columns.MIN_PRICE,
              Columns.MAX_PRICE,
              Columns.CURRENT_PRICE,
              Columns.COST,
              Columns.LEGS,
              Columns.FARES));
  public static final ScenarioTable UNRESERVED =
      new ScenarioTable("Unreserved", false, List.of(Columns.PRODUCT, Columns.SHARE, Columns.LEGS));
  public static final ScenarioTable CABIN_GAPS =
      new ScenarioTable(
          "Cabin gaps", false, List.of(Columns.LOWER_CABIN, Columns.HIGHER_CABIN, Columns.GAP));
  public static final ScenarioTable PERIODS =
      new ScenarioTable("Periods", true, List.of(Columns.DAYS_BEFORE, Columns.SLOTS));
  public static final ScenarioTable PARTIES =
      new ScenarioTable("Parties", false, List.of(Columns.PARTY_SIZE, Columns.SHARE));
  public static final ScenarioTable SEGMENTS =
      new ScenarioTable(
          "Segments",
          true,
          List.of(
              Columns.SEGMENT_ID,
              Columns.OPTIONAL_PRODUCT,
              Columns.ARRIVALS,
              Columns.SENSITIVITIES,
              Columns.NO_PURCHASE,
              Columns.DISCOUNT));
  public static final ScenarioTable OPTIONS =
      new ScenarioTable(
          "Options",
          false,
          List.of(
              Columns.SEGMENT,
              Columns.OPTIONAL_PRODUCT,
              Columns.RIVAL,
              Columns.UTILITY,
              Columns.SENSITIVITY));
  public static final ScenarioTable WILLINGNESS =
      new ScenarioTable(
          "Willingness", false, List.of(Columns.SEGMENT, Columns.PRICE, Columns.SHARES));

  public static final ScenarioTable RIVALS =
      new ScenarioTable("Rivals", false, List.of(Columns.RIVAL_ID, Columns.RIVAL_PRICES));

  /** In the order of a workbook's sheets. */
  public static final List<ScenarioTable> ALL =
      List.of(
          SCENARIO,
          SERVICES,
          LEGS,
          SEATS,
          PRODUCTS,
          UNRESERVED,
          CABIN_GAPS,
          PERIODS,
          PARTIES,
          SEGMENTS,
          OPTIONS,
          WILLINGNESS,
          RIVALS);
}
