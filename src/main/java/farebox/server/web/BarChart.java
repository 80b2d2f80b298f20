package farebox.server.web;

import java.util.List;

/**
 * Bars for each category: one a series, side by side or stacked.
 *
 * @param lying whether the bars run from left to right, which suits long names
 */
public record BarChart(
    String description,
    List<String> categories,
    Axis axis,
    boolean stacked,
    boolean lying,
    List<Series> series)
    implements Chart {
  /** One value a category; the colour is a place in the style sheet's palette. */
  public record Series(String name, int colour, List<Double> values) {}
}
