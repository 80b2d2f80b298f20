package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.sales.Control;
import farebox.engine.sales.DemandClock;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where a table's slices begin: with each period, and between those by the customers who pass. They
 * are shortest at the start, where the table is most used, and at the end, where prices move most.
 *
 * @param bounds the days left at each slice's start, and last at the end of the last one
 * @param expires that end if the budget has cut the table short, or else {@link Control#NEVER}
 */
record SliceTimes(double[] bounds, double expires) {

  static SliceTimes of(CompiledScenario scenario, double from, double until, int maxSlices) {
    Horizon horizon = scenario.horizon();
    double[] periods =
        IntStream.range(0, horizon.periodCount())
            .mapToDouble(horizon::start)
            .filter(start -> start < from && start > until)
            .toArray();
    boolean cutShort = periods.length >= maxSlices;
    double end = cutShort ? periods[(maxSlices - 1) / 2] : until;
    int parts = cutShort ? (maxSlices + 1) / 2 : maxSlices - periods.length;
    var clock = new DemandClock(scenario);
    double first = clock.customersLeft(horizon.periodAt(from), from);
    double last = clock.customersLeft(horizon.periodAt(end), end);
    DoubleStream between =
        IntStream.range(1, parts)
            .mapToDouble(part -> (1 + Math.cos(Math.PI * part / parts)) / 2)
            .map(share -> clock.daysLeftWith(last + share * (first - last)));
    DoubleStream inner =
        DoubleStream.concat(Arrays.stream(periods), between)
            .filter(days -> days < from && days > end)
            .distinct()
            .map(days -> -days)
            .sorted()
            .map(days -> -days);
    return new SliceTimes(
        DoubleStream.concat(DoubleStream.concat(DoubleStream.of(from), inner), DoubleStream.of(end))
            .toArray(),
        cutShort ? end : Control.NEVER);
  }

  int count() {
    return bounds.length - 1;
  }

  double start(int slice) {
    return bounds[slice];
  }

  /** The first slice is read at its start, where it is then exact, and each other in its middle. */
  double readAt(int slice) {
    return slice == 0 ? bounds[0] : (bounds[slice] + bounds[slice + 1]) / 2;
  }
}
