package farebox.server.account.guard;

import farebox.server.account.Visitor;
import farebox.server.web.HttpProblem;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/**
 * Refuses anonymous visitors before a route is chosen. It also covers what has no annotation to
 * carry a role: the metrics, the OpenAPI document and paths that do not exist.
 */
@Singleton
class SignedInPolicy implements HttpSecurityPolicy {

  /** {@code application.properties} applies it under this name. */
  @Override
  public String name() {
    return "signed-in";
  }

  @Override
  public Uni<CheckResult> checkPermission(
      RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext unused) {
    return identity.map(Visitor::of).map(visitor -> check(visitor, context));
  }

  private static CheckResult check(Visitor visitor, RoutingContext context) {
    if (visitor instanceof Visitor.Anonymous) {
      String detail = "Sign in, or send a valid API token as a bearer.";
      throw HttpProblem.of(401, "sign-in-required", detail).exception();
    }
    if (visitor instanceof Visitor.Member) {
      // Fares must not stay in a shared cache, or behind the Back button after signing out.
      context.response().putHeader("Cache-Control", "no-store");
    }
    return CheckResult.PERMIT;
  }
}
