package farebox.benchmark;

import farebox.engine.work.Stopwatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Times like work on many scenarios, and reports the slowest. */
final class Slowest {

  /** Processor time is summed over the cores, and hardly depends on what else is running. */
  private record Timing(String scenario, double seconds, double processorSeconds) {}

  private final List<Timing> timings = new ArrayList<>();

  /** Does the work, and notes its time multiplied by {@code scale}. */
  <T> T time(String scenario, double scale, Supplier<T> work) {
    double before = processorSeconds();
    var watch = new Stopwatch();
    T result = work.get();
    timings.add(
        new Timing(scenario, scale * watch.seconds(), scale * (processorSeconds() - before)));
    return result;
  }

  void show(Report report, String what, int target) {
    Timing clock = timings.stream().max(Comparator.comparingDouble(Timing::seconds)).orElseThrow();
    Timing processor =
        timings.stream().max(Comparator.comparingDouble(Timing::processorSeconds)).orElseThrow();
    report.figure(
        what,
        clock.seconds(),
        "s",
        String.format(Locale.ROOT, "target %d, %s", target, clock.scenario()));
    report.figure(
        what + ", processor time", processor.processorSeconds(), "s", processor.scenario());
  }

  private static double processorSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1000.0)
        .orElse(Double.NaN);
  }
}
