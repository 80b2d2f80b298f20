package farebox.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** The settings that bear on who gets in. */
@ApplicationScoped
public class AccessSettings {
  private static final Pattern LOCAL =
      Pattern.compile("localhost|127\\.0\\.0\\.1|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

  private final Config config;

  AccessSettings(Config config) {
    this.config = config;
  }

  /** Whether this is one of the usual names by which a machine calls itself. */
  public static boolean isLocal(String host) {
    return LOCAL.matcher(host).matches();
  }

  /** The address that the server listens on. */
  public String host() {
    return config.getValue("quarkus.http.host", String.class);
  }

  /** Whether nothing in the settings says that the server is meant for other people. */
  public boolean isPrivate() {
    return isLocal(host()) && !hasSingleSignOn();
  }

  public boolean hasSingleSignOn() {
    return singleSignOn("issuer").isPresent();
  }

  /** A setting such as {@code client-id}, which is {@code FAREBOX_OIDC_CLIENT_ID} outside. */
  public Optional<String> singleSignOn(String setting) {
    return config.getOptionalValue("farebox.oidc." + setting, String.class);
  }
}
