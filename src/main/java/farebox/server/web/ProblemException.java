package farebox.server.web;

/** Ends a request with a problem: a document on a REST route, an error page elsewhere. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient HttpProblem problem;

  ProblemException(HttpProblem problem) {
    super(problem.detail());
    this.problem = problem;
  }

  public HttpProblem problem() {
    return problem;
  }
}
