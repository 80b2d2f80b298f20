package farebox.engine.numeric;

/** A solve did not pass its own check. That is an error, never a plan. */
public final class SolveFailedException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  public SolveFailedException(String message) {
    super(message);
  }
}
