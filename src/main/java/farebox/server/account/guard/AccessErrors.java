package farebox.server.account.guard;

import farebox.server.account.Roles;
import farebox.server.account.Sessions;
import farebox.server.account.Visitor;
import farebox.server.web.ErrorResponses;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers a request that was refused or failed before its route ran, as a page or a document. */
@Singleton
class AccessErrors {
  private final ErrorResponses errors;

  AccessErrors(ErrorResponses errors) {
    this.errors = errors;
  }

  /** Quarkus throws these when a route's {@link RolesAllowed} is not met, or it has none. */
  @ServerExceptionMapper({ForbiddenException.class, UnauthorizedException.class})
  Response forbid(ResourceInfo route, HttpServerRequest request) {
    RolesAllowed own = route.getResourceMethod().getAnnotation(RolesAllowed.class);
    RolesAllowed needed =
        own != null ? own : route.getResourceClass().getAnnotation(RolesAllowed.class);
    return errors.respond(HttpProblem.of(403, "forbidden", inWords(needed)).exception(), request);
  }

  private static String inWords(@Nullable RolesAllowed needed) {
    if (needed == null) {
      return "This route declares no role, so it is closed to everyone.";
    }
    return needed.value()[0].equals(Roles.BROWSER)
        ? "This takes a session in a browser, not a token."
        : "This takes the role " + needed.value()[0] + ".";
  }

  void register(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).failureHandler(AccessErrors::answer);
  }

  private static void answer(RoutingContext context) {
    Throwable failure = context.failure();
    if (failure == null
        || failure instanceof AuthenticationRedirectException
        || context.response().headWritten()) {
      context.next();
      return;
    }
    HttpProblem problem =
        context.request().path().equals(Sessions.SINGLE_SIGN_ON)
            ? singleSignOnFailed(failure)
            : ErrorResponses.problemOf(failure);
    HttpServerRequest request = context.request();
    // The body was held back for the check, and its sender may not read until it is taken.
    if (!request.isEnded()) {
      request.resume();
    }
    HttpServerResponse response = context.response().setStatusCode(problem.status());
    problem.headers().forEach(response::putHeader);
    if (ErrorResponses.isForScripts(request)) {
      sendDocument(problem, response);
    } else if (problem.status() == 401) {
      sendToSignIn(request, response);
    } else {
      String page = ErrorResponses.page(problem).data("visitor", Visitor.of(context)).render();
      response.putHeader("Content-Type", Pages.HTML).end(page);
    }
  }

  private static HttpProblem singleSignOnFailed(Throwable failure) {
    Log.warnf("Single sign-on failed: %s", failure.toString());
    return HttpProblem.of(
        403,
        "sign-in-failed",
        "The provider did not confirm who you are. Try again; the server's log has the cause.");
  }

  private static void sendDocument(HttpProblem problem, HttpServerResponse response) {
    if (problem.status() == 401) {
      response.putHeader("WWW-Authenticate", "Bearer");
    }
    response.putHeader("Content-Type", HttpProblem.MEDIA_TYPE).end(Json.encode(problem));
  }

  private static void sendToSignIn(HttpServerRequest request, HttpServerResponse response) {
    if (request.getHeader("HX-Request") != null) {
      // The whole page is asked for again, or the form would land inside a part of it.
      response.putHeader("HX-Refresh", "true").end();
      return;
    }
    boolean comesBack = request.method().equals(HttpMethod.GET) && !request.uri().equals("/");
    String next = comesBack ? "?next=" + Query.encode(request.uri()) : "";
    response.setStatusCode(303).putHeader("Location", Sessions.SIGN_IN + next).end();
  }
}
