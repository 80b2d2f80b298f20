package farebox.engine.solver.lagrangian;

import farebox.engine.solver.dp.TimeSteps;
import java.util.stream.IntStream;

/** Runs of steps within one period, over which the revenue is split in one way. */
final class Stages {

  private static final int WANTED = 40;

  private final TimeSteps steps;

  /** Each stage's first step, and then the end. */
  private final int[] first;

  Stages(TimeSteps steps) {
    this.steps = steps;
    int length = Math.max(1, steps.count() / WANTED);
    IntStream.Builder starts = IntStream.builder();
    int run = 0;
    for (int step = steps.start(); step < steps.end(); step++) {
      if (step == steps.start()
          || run == length
          || steps.periodOf(step) != steps.periodOf(step - 1)) {
        starts.add(step);
        run = 0;
      }
      run++;
    }
    first = starts.add(steps.end()).build().toArray();
  }

  /** About how many there would be, without cutting them. */
  static int about(TimeSteps steps) {
    return Math.min(steps.count(), steps.periodCount() + WANTED);
  }

  int count() {
    return first.length - 1;
  }

  int steps() {
    return steps.count();
  }

  int stepsIn(int stage) {
    return first[stage + 1] - first[stage];
  }

  int period(int stage) {
    return steps.periodOf(first[stage]);
  }

  /** The share of its period that one step of a stage takes. */
  double stepShare(int stage) {
    return 1.0 / steps.stepsIn(period(stage));
  }
}
