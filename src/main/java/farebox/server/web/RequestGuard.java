package farebox.server.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Keeps other web sites out of a server that runs on the user's own machine.
 *
 * <p>A site can point its own name at 127.0.0.1, so the {@code Host} must be a local one. It can
 * also make the browser post here, so a request that changes anything must not come from another
 * origin. Browsers say where a request comes from in headers that pages cannot set; scripts send
 * neither header, and need no token.
 */
@Singleton
class RequestGuard {
  private static final int BEFORE_ALL_ROUTES = 1000;
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  void register(@Observes Filters filters) {
    filters.register(RequestGuard::check, BEFORE_ALL_ROUTES);
  }

  private static void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    String host = hostOf(request);
    if (!LOCAL_HOST.matcher(host).matches()) {
      refuse(
          context, "foreign-host", "This server answers only to localhost. Open it by that name.");
    } else if (!SAFE_METHODS.contains(request.method().name()) && isCrossOrigin(request, host)) {
      refuse(context, "cross-site", "The request came from another site. Use Farebox's own pages.");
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

  private static boolean isCrossOrigin(HttpServerRequest request, String host) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host);
  }

  private static void refuse(RoutingContext context, String kind, String detail) {
    Problem problem = Problem.of(403, kind, detail);
    context
        .response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", Problem.MEDIA_TYPE)
        .end(Json.encode(problem));
  }
}
