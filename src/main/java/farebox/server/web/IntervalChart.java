package farebox.server.web;

import farebox.engine.simulation.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Estimates with their confidence intervals, one a row, beside an optional reference line. */
public record IntervalChart(
    String description, Axis axis, List<Row> rows, @Nullable Reference reference) implements Chart {
  /** An estimate, with {@code text} written beside it. */
  public record Row(String name, int colour, Interval interval, String text) {}

  /** A value to judge the rows by, such as an upper bound. */
  public record Reference(String name, double value) {}
}
