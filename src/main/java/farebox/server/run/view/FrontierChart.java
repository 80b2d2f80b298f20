package farebox.server.run.view;

import farebox.server.web.Axis;
import farebox.server.web.Chart;
import java.util.List;

/** A journey's fares, each at the seats it would sell and what they would earn. */
public record FrontierChart(String description, Axis across, Axis up, List<Fare> fares)
    implements Chart {

  /** One fare; the efficient ones are joined by a line. */
  public record Fare(String label, double demand, double revenue, boolean efficient) {}
}
