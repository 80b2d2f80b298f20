package farebox.server.account;

import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The sign-in page. */
@Path(Sessions.SIGN_IN)
@PermitAll
@Produces(Pages.HTML)
public class SignInPages {
  private final Accounts accounts;
  private final AccessSettings settings;
  private final PasswordCheck passwords;
  private final Sessions sessions;

  SignInPages(
      Accounts accounts, AccessSettings settings, PasswordCheck passwords, Sessions sessions) {
    this.accounts = accounts;
    this.settings = settings;
    this.passwords = passwords;
    this.sessions = sessions;
  }

  @CheckedTemplate(basePath = "account", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
  static class Templates {
    static native TemplateInstance signIn(
        String name, String next, boolean refused, boolean singleSignOn, boolean noAccounts);
  }

  @GET
  public Response show(@RestQuery @DefaultValue("/") String next) {
    return accounts.isOpen() ? Pages.goTo("/") : Response.ok(form("", next, false)).build();
  }

  @POST
  public Response signIn(
      @RestForm @DefaultValue("") String name,
      @RestForm @DefaultValue("") String password,
      @RestForm @DefaultValue("/") String next,
      HttpServerRequest request) {
    return passwords
        .check(name, password, request.remoteAddress().host())
        .map(account -> sessions.signIn(account.id(), request, next))
        .orElseGet(() -> Pages.refuse(form(name, next, true)));
  }

  private TemplateInstance form(String name, String next, boolean refused) {
    return Templates.signIn(name, next, refused, settings.hasSingleSignOn(), accounts.isEmpty());
  }
}
