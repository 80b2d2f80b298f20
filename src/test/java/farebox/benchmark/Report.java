package farebox.benchmark;

import farebox.engine.work.Stopwatch;
import java.io.PrintStream;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints a benchmark's figures, one a line, and times work for it. */
public final class Report {

  private final PrintStream out;

  Report(PrintStream out) {
    this.out = out;
  }

  /** A figure, with the target or baseline that it is to be read against. */
  public void figure(String what, double value, String unit, String against) {
    out.printf(Locale.ROOT, "  %-64s %12.4g %-14s %s%n", what, value, unit, against);
  }

  /** The seconds that one run of some work takes. */
  public static double seconds(Runnable work) {
    var watch = new Stopwatch();
    work.run();
    return watch.seconds();
  }

  /** The median seconds of several runs, after as many again to warm up. */
  public static double warmSeconds(int runs, Runnable work) {
    IntStream.range(0, runs).forEach(run -> work.run());
    return IntStream.range(0, runs).mapToDouble(run -> seconds(work)).sorted().toArray()[runs / 2];
  }
}
