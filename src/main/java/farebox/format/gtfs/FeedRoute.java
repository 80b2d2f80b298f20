package farebox.format.gtfs;

import farebox.engine.timetable.Mode;

/** A row of {@code routes.txt}. Either name may be empty. */
record FeedRoute(String shortName, String longName, Mode mode) {
  static final FeedRoute UNKNOWN = new FeedRoute("", "", Mode.RAIL);

  private static final int FIRST_EXTENDED_TYPE = 100;
  private static final int EXTENDED_MONORAIL = 405;

  static FeedRoute read(FeedRow row) {
    double type = row.number("route_type");
    return new FeedRoute(
        row.get("route_short_name"),
        row.get("route_long_name"),
        Double.isNaN(type) ? UNKNOWN.mode : mode((int) type));
  }

  String name() {
    return shortName.isEmpty() ? longName : shortName;
  }

  /** The extended route types come in groups of a hundred, such as 100 to 199 for railways. */
  private static Mode mode(int type) {
    boolean exact = type < FIRST_EXTENDED_TYPE || type == EXTENDED_MONORAIL;
    return switch (exact ? type : type / 100 * 100) {
      case 2, 100, 300 -> Mode.RAIL;
      case 0, 5, 900 -> Mode.TRAM;
      case 1, 400, 500, 600 -> Mode.METRO;
      case 3, 11, 200, 700, 800 -> Mode.BUS;
      case 4, 1000, 1200 -> Mode.FERRY;
      case 6, 1300 -> Mode.AERIAL_LIFT;
      case 7, 1400 -> Mode.FUNICULAR;
      case 12, EXTENDED_MONORAIL -> Mode.MONORAIL;
      case 1100 -> Mode.AIR;
      case 1500 -> Mode.TAXI;
      default -> Mode.OTHER;
    };
  }
}
