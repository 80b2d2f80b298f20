package farebox.server.web;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lines over dates or numbers, the first of which may have a band.
 *
 * @param across null for dates, which are given as days since 1970
 * @param shaded a stretch of that axis to point out
 */
public record TrendChart(
    String description,
    @Nullable Axis across,
    Axis up,
    List<LineChart.Series> lines,
    List<Edges> band,
    @Nullable Stretch shaded)
    implements Chart {
  /** The band that holds 80 %, at one place. */
  public record Edges(double at, double low, double high) {}

  public record Stretch(String name, double from, double until) {}

  public static TrendChart overDates(String description, Axis up, LineChart.Series... lines) {
    return new TrendChart(description, null, up, List.of(lines), List.of(), null);
  }

  public TrendChart withBand(List<Edges> edges) {
    return new TrendChart(description, across, up, lines, edges, shaded);
  }

  public TrendChart shading(String name, double from, double until) {
    return new TrendChart(description, across, up, lines, band, new Stretch(name, from, until));
  }

  public static <T> LineChart.Series line(
      String name, int colour, List<T> items, ToDoubleFunction<T> at, ToDoubleFunction<T> value) {
    return new LineChart.Series(
        name,
        colour,
        items.stream()
            .map(item -> new LineChart.Point(at.applyAsDouble(item), value.applyAsDouble(item)))
            .toList());
  }

  public static double at(LocalDate date) {
    return (double) date.toEpochDay();
  }
}
