package farebox.server.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines over a numeric axis.
 *
 * @param stepped whether each value holds until the next, as a price does
 */
public record LineChart(
    String description, Axis across, Axis up, boolean stepped, List<Series> lines)
    implements Chart {
  /** One line; its colour is a place in the style sheet's palette. */
  public record Series(String name, int colour, List<Point> points) {}

  /** A point; the line breaks where the value is null. */
  public record Point(double at, @Nullable Double value) {}
}
