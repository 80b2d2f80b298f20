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
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.handlers.FormBodyHandler;
import org.jboss.resteasy.reactive.server.handlers.MediaTypeMapper;
import org.jboss.resteasy.reactive.server.handlers.RequestDeserializeHandler;

/** Turns every exception into a problem document or an error page, and never a stack trace. */
public class ErrorResponses {
  /** PostgreSQL's code for a character that text cannot hold, which is only NUL. */
  private static final String UNSTORABLE_CHARACTER = "22021";

  private static final Set<String> REQUEST_PARSERS =
      Set.of(
          MediaTypeMapper.class.getName(),
          FormBodyHandler.class.getName(),
          RequestDeserializeHandler.class.getName());

  /**
   * Such as /departures/7/uploads. The browser is left there after a form, and may visit it again.
   */
  private static final Pattern ACTION_OF_A_PAGE = Pattern.compile("(/[a-z]+/\\d+)/[\\w/-]+");

  private final AllowedMethods allowed;

  ErrorResponses(AllowedMethods allowed) {
    this.allowed = allowed;
  }

  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance error(HttpProblem problem);
  }

  @ServerExceptionMapper
  public Response respond(Exception exception, HttpServerRequest request) {
    HttpProblem problem = withAllowedMethods(problemOf(exception), request);
    Matcher action = ACTION_OF_A_PAGE.matcher(request.path());
    if (problem.status() == 405 && isVisit(request) && action.matches()) {
      return Pages.goTo(action.group(1));
    }
    Response.ResponseBuilder response = Response.status(problem.status());
    problem.headers().forEach(response::header);

    return isForScripts(request)
        ? response.type(HttpProblem.MEDIA_TYPE).entity(problem).build()
        : response.type(Pages.HTML).entity(page(problem).render()).build();
  }

  private static boolean isVisit(HttpServerRequest request) {
    return request.method().name().equals("GET")
        && Objects.toString(request.getHeader("Accept"), "").contains("text/html");
  }

  /** Where two classes share a path, Quarkus also answers a wrong method with 404. */
  private HttpProblem withAllowedMethods(HttpProblem problem, HttpServerRequest request) {
    if (problem.status() != 404 && problem.status() != 405) {
      return problem;
    }
    Set<String> methods = allowed.at(request.path());
    return methods.isEmpty() || methods.contains(request.method().name())
        ? problem
        : problemOf(Response.Status.METHOD_NOT_ALLOWED)
            .withHeader("Allow", String.join(", ", methods));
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
    if (isMalformedRequest(exception)) {
      return HttpProblem.of(
          400,
          "bad-request",
          "The request is cut off or malformed. Check its body and its Content-Type.");
    }
    if (Overload.explains(exception)) {
      Log.warnf("A request was turned away as the server is busy: %s", exception.toString());
      return HttpProblem.of(503, "busy", "Farebox is busy with other work. Try again soon.");
    }
    // During an outage, the log's filter turns these into one line a minute.
    Log.error("A request failed", exception);
    if (Outage.explains(exception)) {
      return HttpProblem.of(503, "database-away", "The database is not answering. Try again soon.");
    }
    return HttpProblem.of(500, "internal-error", "Farebox failed. The server's log has the cause.");
  }

  /**
   * Quarkus has no type of its own for a request that it cannot parse, so this goes by where the
   * exception was thrown. A failure of the disk, while an upload is being stored, is not the
   * sender's fault.
   */
  private static boolean isMalformedRequest(Throwable exception) {
    Throwable root = exception;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return passesThrough(exception, REQUEST_PARSERS::contains)
        && !passesThrough(
            root, name -> name.startsWith("sun.nio.fs.") || name.startsWith("sun.nio.ch.File"));
  }

  private static boolean passesThrough(Throwable exception, Predicate<String> className) {
    return Stream.of(exception.getStackTrace())
        .map(StackTraceElement::getClassName)
        .anyMatch(className);
  }

  private static HttpProblem problemOf(Response.StatusType status) {
    if (status.getStatusCode() == 413) {
      return HttpProblem.of(
          413, "content-too-large", "The form has too many fields, or one that is too long.");
    }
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
