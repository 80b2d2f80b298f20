package farebox.server.web;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import farebox.engine.model.Fault;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An error as an RFC 9457 problem document.
 *
 * @param type a stable name for the kind of error, for scripts to match on
 * @param faults every fault in the input, where the input is the problem
 * @param headers of the answer that carries it
 */
public record HttpProblem(
    String type,
    String title,
    int status,
    String detail,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> faults,
    @JsonIgnore Map<String, String> headers) {
  public static final String MEDIA_TYPE = "application/problem+json";
  public static final int UNPROCESSABLE = 422;

  private static final String TYPE_PREFIX = "urn:farebox:problem:";
  private static final Duration USUAL_WAIT = Duration.ofSeconds(5);

  /**
   * A problem whose kind is a few hyphenated words, such as {@code not-found}. A 429 or a 503
   * always says when to try again.
   */
  public static HttpProblem of(int status, String kind, String detail) {
    String title =
        kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1).replace('-', ' ');
    var problem = new HttpProblem(TYPE_PREFIX + kind, title, status, detail, List.of(), Map.of());
    return status == 429 || status == 503 ? problem.retryAfter(USUAL_WAIT) : problem;
  }

  /** The same, saying how long to wait, in whole seconds and at least one. */
  public HttpProblem retryAfter(Duration wait) {
    return withHeader(
        HttpHeaders.RETRY_AFTER,
        Long.toString(Math.max(1, wait.plusNanos(999_999_999).toSeconds())));
  }

  HttpProblem withHeader(String name, String value) {
    var all = new HashMap<>(headers);
    all.put(name, value);
    return new HttpProblem(type, title, status, detail, faults, Map.copyOf(all));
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
        TYPE_PREFIX + "invalid-input", "Invalid input", UNPROCESSABLE, detail, faults, Map.of());
  }

  public ProblemException exception() {
    return new ProblemException(this);
  }
}
