package farebox.engine.validation;

/**
 * The largest input that Farebox takes. Each limit is many times a national railway's day (27,000
 * products, 1.2 million customers, 14 MB of JSON), and is there to refuse a slip quickly.
 */
public final class Limits {

  /** Bytes in one file, and in all that a gzip file, a zip file or a workbook unpacks to. */
  public static final int FILE_BYTES = 512 * 1024 * 1024;

  /** Values in one JSON document, or cells in one set of tables. */
  public static final int VALUES = 40_000_000;

  /** Lists and objects within one another. */
  public static final int NESTING = 32;

  /** Few enough for three columns a period to fit on a worksheet. */
  public static final int PERIODS = 5_000;

  /** Products times periods: the prices in one plan. */
  public static final int PRICES = 50_000_000;

  /** Expected customers in one sales horizon, and slots in it. */
  public static final int CUSTOMERS = 200_000_000;

  public static final int REPLICATIONS = 1_000_000;
  public static final int POLICIES_IN_A_RUN = 40;
  public static final int PARTY_SIZE = 100;
  public static final int FARES = 1_000;
  public static final int LEGS_IN_A_ROUTE = 1_000;
  public static final int CABIN_GAPS = 100;
  public static final int COACHES = 1_000;

  /** Seats in one cabin or one coach. */
  public static final int SEATS = 1_000_000;

  public static final int STANDING_EXPONENT = 10;

  /** A discount, or the share who cancel or do not turn up. At 1, no price would matter. */
  public static final double PARTIAL_SHARE = 0.99;

  /** The size of any other number, such as a price. */
  public static final double MAGNITUDE = 1e15;

  /** Characters in a name or an id. */
  public static final int NAME_LENGTH = 500;

  public static final int DESCRIPTION_LENGTH = 20_000;

  /** Faults listed for one input; the rest are counted. */
  public static final int LISTED_FAULTS = 1_000;

  /** Efficient itineraries in one day of a timetable. A national railway has 350,000. */
  public static final int ITINERARIES = 10_000_000;

  /** Bookings and offers in a history that is exported from a simulation. */
  public static final int SIMULATED_HISTORY_ROWS = 2_000_000;

  private Limits() {}
}
