package farebox.engine.model;

import java.util.List;

/** One number for each period, or one that stands for them all. */
public record ByPeriod(List<Double> values) {

  public static final ByPeriod ZERO = constant(0);

  public ByPeriod {
    values = List.copyOf(values);
  }

  public static ByPeriod constant(double value) {
    return new ByPeriod(List.of(value));
  }

  public ByPeriod times(double factor) {
    return new ByPeriod(values.stream().map(value -> value * factor).toList());
  }

  public double in(int period) {
    return values.get(values.size() == 1 ? 0 : period);
  }
}
