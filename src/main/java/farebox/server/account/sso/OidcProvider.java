package farebox.server.account.sso;

import farebox.server.account.AccessSettings;
import farebox.server.account.Role;
import farebox.server.account.Sessions;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The provider that the settings name. Quarkus runs the authorisation code flow with it on one path
 * only; everywhere else its users have a session like anybody's.
 */
@Singleton
class OidcProvider implements TenantConfigResolver, HttpSecurityPolicy {
  private static final String EVERYONE = "*";
  private static final int STATE_SECRET_LENGTH = 32;

  private final AccessSettings settings;

  OidcProvider(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> unused) {
    return Uni.createFrom()
        .optional(
            settings
                .singleSignOn("issuer")
                .filter(issuer -> request.normalizedPath().equals(Sessions.SINGLE_SIGN_ON))
                .map(this::configure));
  }

  /** {@code application.properties} applies the policy under this name. */
  @Override
  public String name() {
    return "single-sign-on";
  }

  /** A denial makes Quarkus send the browser to the provider. */
  @Override
  public Uni<CheckResult> checkPermission(
      RoutingContext request, Uni<SecurityIdentity> identity, AuthorizationRequestContext unused) {
    return identity.map(
        known -> new CheckResult(!settings.hasSingleSignOn() || !known.isAnonymous()));
  }

  private OidcTenantConfig configure(String issuer) {
    String secret = required("client-secret");
    OidcTenantConfigBuilder provider =
        OidcTenantConfig.authServerUrl(issuer)
            .tenantId("farebox")
            .applicationType(ApplicationType.WEB_APP)
            .clientId(required("client-id"))
            .credentials(secret);
    provider.tokenStateManager().strategy(Strategy.ID_TOKEN).end();
    return provider
        .authentication()
        .scopes(settings.singleSignOn("scopes").orElse("profile email").split("[ ,]+"))
        .cookiePath(Sessions.SINGLE_SIGN_ON)
        .nonceRequired()
        .pkceRequired()
        // Derived, so that a sign-in may begin on one server and end on another.
        .stateSecret(DigestUtils.sha256Hex("state " + secret).substring(0, STATE_SECRET_LENGTH))
        .end()
        .build();
  }

  private String required(String setting) {
    return settings
        .singleSignOn(setting)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Set both FAREBOX_OIDC_CLIENT_ID and FAREBOX_OIDC_CLIENT_SECRET"));
  }

  String groupsClaim() {
    return settings.singleSignOn("groups-claim").orElse("groups");
  }

  /** The highest role that any of these groups gives. Having an identity there is not enough. */
  Optional<Role> roleOf(List<String> groups) {
    return Stream.of(Role.ADMIN, Role.ANALYST, Role.VIEWER)
        .filter(role -> includes(groups, groupOf(role)))
        .findFirst();
  }

  /** Keycloak writes a group as a path from its root, so a slash in front makes no difference. */
  static boolean includes(List<String> groups, String wanted) {
    return wanted.equals(EVERYONE)
        || groups.stream().anyMatch(group -> withoutRoot(group).equals(withoutRoot(wanted)));
  }

  private static String withoutRoot(String group) {
    return group.startsWith("/") ? group.substring(1) : group;
  }

  private String groupOf(Role role) {
    return settings.singleSignOn(role.word() + "-group").orElse("farebox-" + role.word());
  }
}
