package farebox.engine.work;

/** The one way in which long work tells how far it is, and learns that it should stop. */
@FunctionalInterface
public interface Progress {

  Progress NONE = done -> {};

  /**
   * Called often, and from any thread.
   *
   * @param done the share of the work that is done, 0 to 1
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void report(double done);

  /** The progress of a step that takes the work from one share to another. */
  default Progress part(double from, double to) {
    return done -> report(from + done * (to - from));
  }
}
