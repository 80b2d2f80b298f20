package farebox.server.web;

import farebox.engine.model.InvalidInputException;
import farebox.server.database.Outage;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.sql.SQLException;
import java.util.Locale;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every exception into a problem document or an error page, and never a stack trace. */
public class ErrorResponses {
  /** PostgreSQL's code for a character that text cannot hold, which is only NUL. */
  private static final String UNSTORABLE_CHARACTER = "22021";

  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance error(HttpProblem problem);
  }

  @ServerExceptionMapper
  public Response respond(Exception exception, HttpServerRequest request) {
    HttpProblem problem = problemOf(exception);
    Response.ResponseBuilder response = Response.status(problem.status());
    return isForScripts(request)
        ? response.type(HttpProblem.MEDIA_TYPE).entity(problem).build()
        : response.type(Pages.HTML).entity(page(problem).render()).build();
  }

  /** Whether the answer should be a problem document, rather than a page. */
  public static boolean isForScripts(HttpServerRequest request) {
    return request.path().startsWith("/api/") || request.path().startsWith("/q/");
  }

  public static TemplateInstance page(HttpProblem problem) {
    return Templates.error(problem);
  }

  /** One that nobody foresaw is also logged. */
  public static HttpProblem problemOf(Throwable exception) {
    for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
      if (cause instanceof ProblemException known) {
        return known.problem();
      } else if (cause instanceof InvalidInputException invalid) {
        return HttpProblem.invalidInput(invalid.faults());
      } else if (cause instanceof WebApplicationException http) {
        return problemOf(http.getResponse().getStatusInfo());
      } else if (cause instanceof SQLException sql
          && UNSTORABLE_CHARACTER.equals(sql.getSQLState())) {
        return HttpProblem.of(
            HttpProblem.UNPROCESSABLE, "invalid-input", "A name holds a NUL character. Remove it.");
      }
    }
    // During an outage, the log's filter turns these into one line a minute.
    Log.error("A request failed", exception);
    if (Outage.explains(exception)) {
      return HttpProblem.of(503, "database-away", "The database is not answering. Try again soon.");
    }
    return HttpProblem.of(500, "internal-error", "Farebox failed. The server's log has the cause.");
  }

  private static HttpProblem problemOf(Response.StatusType status) {
    String detail =
        switch (status.getStatusCode()) {
          case 404 -> "There is nothing at this address. Check its path and parameters.";
          case 405 -> "This address does not take that method.";
          case 406, 415 -> "This address does not take or give that media type.";
          default -> "The request could not be read.";
        };
    String kind = status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '-');
    return HttpProblem.of(status.getStatusCode(), kind, detail);
  }
}
