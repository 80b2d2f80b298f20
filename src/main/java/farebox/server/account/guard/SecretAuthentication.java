package farebox.server.account.guard;

import farebox.server.account.AccessSettings;
import farebox.server.account.Credential.Kind;
import farebox.server.account.Sessions;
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
class SecretAuthentication implements HttpAuthenticationMechanism {
  private static final String BEARER = "Bearer ";
  private static final int BEFORE_SINGLE_SIGN_ON = 2 * DEFAULT_PRIORITY;

  private final AccessSettings settings;

  SecretAuthentication(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager providers) {
    // On the way to the provider, Quarkus's OpenID Connect mechanism takes over.
    return context.normalizedPath().equals(Sessions.SINGLE_SIGN_ON) && settings.hasSingleSignOn()
        ? Uni.createFrom().nullItem()
        : providers.authenticate(presentedIn(context.request()));
  }

  private static Presented presentedIn(HttpServerRequest request) {
    String header = request.getHeader("Authorization");
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? new Presented(Kind.TOKEN, header.substring(BEARER.length()).strip())
        : new Presented(Kind.SESSION, Sessions.secretIn(request).orElse(null));
  }

  /**
   * None: {@link AccessErrors} answers anonymous visitors, and leaves the challenge to single
   * sign-on.
   */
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
