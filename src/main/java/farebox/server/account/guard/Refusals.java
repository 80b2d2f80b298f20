package farebox.server.account.guard;

import farebox.server.account.Sessions;
import farebox.server.account.Visitor;
import farebox.server.web.ErrorResponses;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import farebox.server.web.Query;
import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Answers a request that failed before it reached its route, in the way its sender can use. */
@Singleton
class Refusals {
  void register(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).failureHandler(Refusals::answer);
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
    if (ErrorResponses.isForScripts(request)) {
      sendDocument(problem, response);
    } else if (problem.status() == 401) {
      sendToSignIn(request, response);
    } else {
      String page = ErrorResponses.page(problem).data("visitor", visitorOf(context)).render();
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

  private static Visitor visitorOf(RoutingContext context) {
    return context.user() instanceof QuarkusHttpUser user
        ? Visitor.of(user.getSecurityIdentity())
        : new Visitor.Stranger();
  }
}
