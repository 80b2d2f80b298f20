package farebox.server.account.sso;

import farebox.server.account.Account;
import farebox.server.account.Accounts;
import farebox.server.account.Role;
import farebox.server.account.Sessions;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import io.quarkus.logging.Log;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Where the browser comes back from the provider, and trades its verified identity for a session.
 */
@Path(Sessions.SINGLE_SIGN_ON)
@PermitAll
public class SingleSignOnPages {
  private final OidcProvider provider;
  private final SecurityIdentity identity;
  private final OidcSession providerSession;
  private final Accounts accounts;
  private final Sessions sessions;

  SingleSignOnPages(
      OidcProvider provider,
      SecurityIdentity identity,
      OidcSession providerSession,
      Accounts accounts,
      Sessions sessions) {
    this.provider = provider;
    this.identity = identity;
    this.providerSession = providerSession;
    this.accounts = accounts;
    this.sessions = sessions;
  }

  @GET
  public Response arrive(@RestQuery @Nullable String next, HttpServerRequest request) {
    if (!(identity.getPrincipal() instanceof JsonWebToken verified)) {
      throw HttpProblem.notFound("single sign-on on this server");
    }
    // Forgotten at once, so that the next sign-in asks the provider again.
    providerSession.logout().await().indefinitely();
    IdToken token = IdToken.decode(verified.getRawToken());
    String subject = token.subject().orElseThrow(SingleSignOnPages::noSubject);
    Account account = accounts.admit(subject, token.name(), roleOf(subject, token));
    return sessions.signIn(account.id(), request, next);
  }

  private static ProblemException noSubject() {
    Log.warn("Single sign-on failed: the ID token has no sub claim");
    String detail = "The provider did not say who you are. The server's log has the cause.";
    return HttpProblem.of(403, "sign-in-failed", detail).exception();
  }

  /** Only a list of groups costs users their tokens. A missing one may be the provider's fault. */
  private Role roleOf(String subject, IdToken token) {
    Optional<List<String>> groups = token.groups(provider.groupsClaim());
    if (groups.isEmpty()) {
      Log.warnf(
          "The ID token of %s lists no groups in the claim %s. Its claims are %s. Check FAREBOX_OIDC_GROUPS_CLAIM and FAREBOX_OIDC_SCOPES.",
          subject, provider.groupsClaim(), token.claims().fieldNames());
    }
    Optional<Role> role = provider.roleOf(groups.orElse(List.of()));
    if (role.isPresent()) {
      return role.get();
    }
    if (groups.isEmpty()) {
      String detail =
          "The provider did not say which groups you are in. The server's log has the cause.";
      throw HttpProblem.of(403, "sign-in-failed", detail).exception();
    }
    long revoked = accounts.revokeCredentials(subject);
    Log.warnf(
        "%s was refused, as none of the groups %s gives a role. Sessions and tokens revoked: %d",
        subject, groups.get(), revoked);
    String detail = "You are in none of the groups that may use Farebox. Ask to be added to one.";
    throw HttpProblem.of(403, "forbidden", detail).exception();
  }
}
