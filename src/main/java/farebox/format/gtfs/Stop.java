package farebox.format.gtfs;

/** A row of {@code stops.txt}. Coordinates are NaN where they are not known. */
record Stop(String id, String code, String name, String parent, double latitude, double longitude) {
  private static final double EARTH_RADIUS_KM = 6371;

  static Stop read(FeedRow row) {
    String name = row.get("stop_name");
    return new Stop(
        row.get("stop_id"),
        row.get("stop_code"),
        name.isEmpty() ? row.get("stop_id") : name.replaceAll("\\s+", " "),
        row.get("parent_station"),
        row.number("stop_lat"),
        row.number("stop_lon"));
  }

  /** The great-circle distance; NaN unless both stops have coordinates. */
  double kmTo(Stop other) {
    if (!hasCoordinates() || !other.hasCoordinates()) {
      return Double.NaN;
    }
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }

  /** Feeds write 0, 0 for a place that they do not know. */
  boolean hasCoordinates() {
    return Math.abs(latitude) <= 90
        && Math.abs(longitude) <= 180
        && (latitude != 0 || longitude != 0);
  }
}
