package farebox.server.account;

import farebox.server.web.Pages;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Signs a browser in and out, by a cookie that scripts cannot read. */
@Singleton
public class Sessions {
  public static final String SIGN_IN = "/sign-in";
  public static final String SINGLE_SIGN_ON = "/sign-in/sso";

  private static final String COOKIE = "farebox_session";

  /** One slash and no backslash at the start: a browser reads two as another host. */
  private static final Pattern OWN_PAGE =
      Pattern.compile("/(?!/)(?:[\\w.~!$&'()*+,=:@/?-]|%\\p{XDigit}{2})*+");

  private final Credentials credentials;

  Sessions(Credentials credentials) {
    this.credentials = credentials;
  }

  public static Optional<String> secretIn(HttpServerRequest request) {
    return Optional.ofNullable(request.getCookie(COOKIE)).map(Cookie::getValue);
  }

  /** Starts a fresh session, and goes on to the page that was wanted if it is one of ours. */
  public Response signIn(long account, HttpServerRequest request, @Nullable String wanted) {
    secretIn(request).ifPresent(credentials::closeSession);
    setCookie(request, credentials.openSession(account), Credentials.MAX_SESSION);
    return Pages.goTo(wanted != null && OWN_PAGE.matcher(wanted).matches() ? wanted : "/");
  }

  Response signOut(HttpServerRequest request) {
    secretIn(request).ifPresent(credentials::closeSession);
    setCookie(request, "", Duration.ZERO);
    return Pages.goTo(SIGN_IN);
  }

  private static void setCookie(HttpServerRequest request, String secret, Duration life) {
    request
        .response()
        .addCookie(
            Cookie.cookie(COOKIE, secret)
                .setPath("/")
                .setMaxAge(life.toSeconds())
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(cameOverTls(request)));
  }

  /** A proxy that is not trusted is believed in this, since it only makes the cookie stricter. */
  private static boolean cameOverTls(HttpServerRequest request) {
    return request.isSSL() || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
  }
}
