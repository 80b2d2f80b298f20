package farebox.server.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import farebox.engine.model.Fault;
import java.util.List;
import java.util.Locale;

/**
 * An error as an RFC 9457 problem document.
 *
 * @param type a stable name for the kind of error, for scripts to match on
 * @param faults every fault in the input, where the input is the problem
 */
public record HttpProblem(
    String type,
    String title,
    int status,
    String detail,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> faults) {
  public static final String MEDIA_TYPE = "application/problem+json";
  public static final int UNPROCESSABLE = 422;

  private static final String TYPE_PREFIX = "urn:farebox:problem:";

  /** A problem whose kind is a few hyphenated words, such as {@code not-found}. */
  public static HttpProblem of(int status, String kind, String detail) {
    String title =
        kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1).replace('-', ' ');
    return new HttpProblem(TYPE_PREFIX + kind, title, status, detail, List.of());
  }

  /** The thing, such as "run 7", does not exist. */
  public static ProblemException notFound(String thing) {
    return of(404, "not-found", "There is no " + thing + ".").exception();
  }

  static HttpProblem invalidInput(List<Fault> faults) {
    String detail =
        faults.size() == 1
            ? "The input has a fault."
            : "The input has " + faults.size() + " faults.";
    return new HttpProblem(
        TYPE_PREFIX + "invalid-input", "Invalid input", UNPROCESSABLE, detail, faults);
  }

  public ProblemException exception() {
    return new ProblemException(this);
  }
}
