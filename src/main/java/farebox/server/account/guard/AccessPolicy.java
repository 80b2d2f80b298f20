package farebox.server.account.guard;

import farebox.server.account.AccessSettings;
import farebox.server.account.Sessions;
import farebox.server.account.Visitor;
import farebox.server.web.HttpProblem;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Lets a request in if its visitor has the {@link Clearance}. Quarkus asks before any route. */
@Singleton
class AccessPolicy implements HttpSecurityPolicy {
  private final AccessSettings settings;

  AccessPolicy(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public Uni<CheckResult> checkPermission(
      RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext unused) {
    return identity.map(known -> judge(context, known));
  }

  private CheckResult judge(RoutingContext context, SecurityIdentity identity) {
    if (isForTheProvider(context, settings)) {
      // A denial makes Quarkus send the browser to the provider.
      return new CheckResult(!identity.isAnonymous());
    }
    Visitor visitor = Visitor.of(identity);
    Clearance needed = Clearance.of(context);
    if (visitor instanceof Visitor.LocalUser && !isLocal(context.request())) {
      String detail = "Until it has an account, this server answers only to localhost.";
      throw HttpProblem.of(403, "foreign-host", detail).exception();
    }
    if (!needed.admits(visitor)) {
      throw refusal(visitor, needed).exception();
    }
    if (visitor instanceof Visitor.Member) {
      // Fares must not stay in a shared cache, or behind the Back button after signing out.
      context.response().putHeader("Cache-Control", "no-store");
    }
    return CheckResult.PERMIT;
  }

  private static HttpProblem refusal(Visitor visitor, Clearance needed) {
    return visitor instanceof Visitor.Stranger
        ? HttpProblem.of(401, "sign-in-required", "Sign in, or send a valid API token as a bearer.")
        : HttpProblem.of(403, "forbidden", "This takes " + needed.words() + ".");
  }

  static boolean isForTheProvider(RoutingContext context, AccessSettings settings) {
    return context.normalizedPath().equals(Sessions.SINGLE_SIGN_ON) && settings.hasSingleSignOn();
  }

  /**
   * Whether it comes from this machine's own user. Listening on loopback is not enough: a web site
   * can point its name at 127.0.0.1, and a proxy can pass on anybody's request.
   */
  static boolean isLocal(HttpServerRequest request) {
    HostAndPort authority = request.authority();
    return authority != null
        && AccessSettings.isLocal(authority.host())
        && request.getHeader("X-Forwarded-For") == null
        && request.getHeader("Forwarded") == null;
  }
}
