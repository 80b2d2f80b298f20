package farebox.engine.season;

/**
 * What a service would earn on a date with a vehicle more or a vehicle less.
 *
 * @param seats those that are added or, if negative, taken away
 * @param revenue the expected final revenue, with fares to suit those seats
 */
public record VehicleOption(String cabin, int seats, double revenue) {}
