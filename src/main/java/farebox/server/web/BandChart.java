package farebox.server.web;

import java.util.List;

/** What happened, drawn over what was expected and the band that chance allows around it. */
public record BandChart(
    String description, Axis across, Axis up, List<Expected> expected, List<LineChart.Point> actual)
    implements Chart {

  /** The expectation at one place, and the edges of the band there. */
  public record Expected(double at, double low, double mean, double high) {}
}
