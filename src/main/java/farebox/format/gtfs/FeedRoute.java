package farebox.format.gtfs;

import farebox.engine.timetable.Trip;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a route of the feed is called, and the type of its trains. */
record FeedRoute(String name, String trainType) {
  static final FeedRoute UNKNOWN = new FeedRoute("", "Rail");

  /** Such as "ICE 1672". */
  private static final Pattern TYPE_AND_NUMBER = Pattern.compile("(\\p{L}{1,5}) ?\\d.*");

  private static final int FIRST_EXTENDED_TYPE = 100;

  static FeedRoute read(FeedRow row) {
    String name =
        row.get(row.get("route_short_name").isEmpty() ? "route_long_name" : "route_short_name");
    String mode = mode(row.number("route_type"));
    Matcher typed = TYPE_AND_NUMBER.matcher(name);
    return new FeedRoute(
        name, mode.equals(UNKNOWN.trainType) && typed.matches() ? typed.group(1) : mode);
  }

  /** The extended route types count in hundreds. */
  private static String mode(double routeType) {
    if (Double.isNaN(routeType)) {
      return UNKNOWN.trainType;
    }
    int type = (int) routeType;
    return switch (type < FIRST_EXTENDED_TYPE ? type : type / 100 * 100) {
      case 0, 900 -> "Tram";
      case 1, 400 -> "Metro";
      case 3, 11, 200, 700, 800 -> Trip.BUS;
      case 4, 1000, 1200 -> "Ferry";
      case 1100 -> "Air";
      default -> UNKNOWN.trainType;
    };
  }
}
