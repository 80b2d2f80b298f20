package farebox.server.account.guard;

import farebox.server.account.AccessSettings;
import farebox.server.account.Visitor;
import farebox.server.web.HttpProblem;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Keeps a server without accounts to its own machine. It has no name, so it covers every path. */
@Singleton
class LocalOnlyPolicy implements HttpSecurityPolicy {

  private final AccessSettings settings;

  LocalOnlyPolicy(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public Uni<CheckResult> checkPermission(
      RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext unused) {
    // The identity costs a query, and health checks must answer while the database is away.
    return settings.isPrivate() && !isLocal(context.request())
        ? identity.map(Visitor::of).map(LocalOnlyPolicy::checkRemote)
        : CheckResult.permit();
  }

  private static CheckResult checkRemote(Visitor visitor) {
    if (visitor instanceof Visitor.LocalUser) {
      String detail = "Until it has an account, this server answers only to localhost.";
      throw HttpProblem.of(403, "foreign-host", detail).exception();
    }
    return CheckResult.PERMIT;
  }

  /**
   * Listening on loopback is not enough: a web site can point its name at 127.0.0.1, and a proxy
   * can pass on anybody's request.
   */
  private static boolean isLocal(HttpServerRequest request) {
    HostAndPort authority = request.authority();
    return authority != null
        && AccessSettings.isLocal(authority.host())
        && request.getHeader("X-Forwarded-For") == null
        && request.getHeader("Forwarded") == null;
  }
}
