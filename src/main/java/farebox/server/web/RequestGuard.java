package farebox.server.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Refuses forged requests: another site can make a browser post here, so a request that changes
 * anything must not come from another origin. Browsers say where a request comes from in headers
 * that pages cannot set. Scripts send neither header, and forms need no hidden token.
 */
@Singleton
class RequestGuard {
  private static final int BEFORE_ALL_ROUTES = 1000;
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  void register(@Observes Filters filters) {
    filters.register(RequestGuard::check, BEFORE_ALL_ROUTES);
  }

  private static void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (!SAFE_METHODS.contains(request.method().name()) && isCrossOrigin(request)) {
      refuse(context);
    } else {
      context.next();
    }
  }

  private static String hostOf(HttpServerRequest request) {
    var authority = request.authority();
    if (authority == null) {
      return "";
    }
    return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
  }

  private static boolean isCrossOrigin(HttpServerRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null
        && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(hostOf(request));
  }

  private static void refuse(RoutingContext context) {
    HttpProblem problem =
        HttpProblem.of(
            403, "cross-site", "The request came from another site. Use Farebox's own pages.");
    context
        .response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", HttpProblem.MEDIA_TYPE)
        .end(Json.encode(problem));
  }
}
