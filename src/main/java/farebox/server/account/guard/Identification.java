package farebox.server.account.guard;

import farebox.server.account.AccessSettings;
import farebox.server.account.Credential.Kind;
import farebox.server.account.Sessions;
import farebox.server.account.Visitor;
import farebox.server.account.guard.VisitorLookup.Presented;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Set;

/** Finds a request's API token or session cookie, and has its holder looked up. */
@Singleton
class Identification implements HttpAuthenticationMechanism {
  private static final String BEARER = "Bearer ";
  private static final int BEFORE_SINGLE_SIGN_ON = 2 * DEFAULT_PRIORITY;

  private final AccessSettings settings;

  Identification(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager providers) {
    if (AccessPolicy.isForTheProvider(context, settings)) {
      return Uni.createFrom().nullItem();
    }
    HttpServerRequest request = context.request();
    if (Clearance.of(context) != Clearance.ANYONE) {
      return providers.authenticate(presentedIn(request));
    }
    // Health checks must answer while the database is away, so it is asked only if it matters.
    return settings.isPrivate() && !AccessPolicy.isLocal(request)
        ? providers.authenticate(new Presented(Kind.SESSION, null))
        : Uni.createFrom().item(new Visitor.Stranger().asIdentity());
  }

  private static Presented presentedIn(HttpServerRequest request) {
    String header = request.getHeader("Authorization");
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? new Presented(Kind.TOKEN, header.substring(BEARER.length()).strip())
        : new Presented(Kind.SESSION, Sessions.secretIn(request).orElse(null));
  }

  /** None: {@link Refusals} answers strangers, and leaves the challenge to single sign-on. */
  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return Uni.createFrom().nullItem();
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return Set.of(Presented.class);
  }

  @Override
  public int getPriority() {
    return BEFORE_SINGLE_SIGN_ON;
  }
}
