package farebox.server.run.view;

import farebox.server.web.Chart;
import java.util.List;

/**
 * Trains drawn along a line of stops against the time of day.
 *
 * @param bands the names of the classes of load, the emptiest first
 */
public record TimeDistanceChart(
    String description, List<Stop> stops, List<String> bands, List<Stroke> legs) implements Chart {

  public record Stop(String name, double distance) {}

  /** One leg. Times are minutes of the service day, and places are distances along the line. */
  public record Stroke(String label, int departs, double from, int arrives, double to, int band) {}
}
