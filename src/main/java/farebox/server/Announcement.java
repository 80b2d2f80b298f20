package farebox.server;

import farebox.server.account.AccessSettings;
import farebox.server.account.Accounts;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;

/** Prints the server's address once it is ready, and says so if nobody can get in. */
@Singleton
@Unremovable
public class Announcement implements QuarkusApplication {
  private final Accounts accounts;
  private final AccessSettings settings;

  Announcement(Accounts accounts, AccessSettings settings) {
    this.accounts = accounts;
    this.settings = settings;
  }

  @Override
  public int run(String... arguments) {
    if (!settings.isPrivate() && !settings.hasSingleSignOn() && accounts.isEmpty()) {
      System.out.println("Nobody can sign in yet. Make the first account: farebox admin NAME");
    }
    System.out.printf(
        "Farebox is ready at http://%s:%s%n",
        inAddress(System.getProperty("quarkus.http.host")),
        System.getProperty("quarkus.http.port"));
    Quarkus.waitForExit();
    return 0;
  }

  private static String inAddress(String host) {
    if (AccessSettings.isLocal(host) || host.equals("0.0.0.0") || host.equals("::")) {
      return "localhost";
    }
    return host.contains(":") ? "[" + host + "]" : host;
  }
}
