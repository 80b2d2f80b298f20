package farebox.server.job;

import farebox.engine.model.InvalidInputException;
import farebox.engine.numeric.SolveFailedException;
import farebox.server.web.ProblemException;
import io.quarkus.logging.Log;

/** Classifies and words the failures of background work. */
public final class Failures {
  private Failures() {}

  /**
   * What to tell whoever asked for the work. A failure that nobody foresaw is also logged.
   *
   * @param work for the log, such as "Run 7"
   */
  public static String reasonFor(String work, Throwable failure) {
    // A message may quote a file, and PostgreSQL's text cannot hold NUL.
    return inWords(work, failure).replace('\0', '?');
  }

  private static String inWords(String work, Throwable failure) {
    if (failure instanceof InvalidInputException
        || failure instanceof SolveFailedException
        || failure instanceof ProblemException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "Farebox ran out of memory. Ask for less at once, or start it with more, as in FAREBOX_JAVA_OPTS=-Xmx8g.";
    }
    Log.errorf(failure, "%s failed", work);
    return "Farebox failed (" + failure + "). The log of the server or worker has the details.";
  }
}
