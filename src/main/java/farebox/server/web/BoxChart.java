package farebox.server.web;

import farebox.engine.run.PolicyResult;
import java.util.List;

/** Box plots, one a row, with whiskers from the lowest value to the highest. */
public record BoxChart(String description, Axis axis, List<Row> rows) implements Chart {

  /** One box; its colour is a place in the style sheet's palette. */
  public record Row(String name, int colour, PolicyResult.Spread spread) {}
}
