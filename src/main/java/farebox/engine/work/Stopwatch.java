package farebox.engine.work;

/** Times work for its report. It starts when it is made. */
public final class Stopwatch {

  private final long started = System.nanoTime();

  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
