package farebox.server;

import farebox.server.account.AccessSettings;
import farebox.server.account.Accounts;
import farebox.server.run.Runs;
import farebox.server.scenario.Scenarios;
import io.quarkus.arc.Unremovable;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Singleton;

/** Prints the server's address once it is ready, and says so if nobody can get in. */
@Singleton
@Unremovable
public class ServerMain implements QuarkusApplication {
  private final Accounts accounts;
  private final AccessSettings settings;
  private final Scenarios scenarios;
  private final Runs runs;
  private final HttpServer http;

  ServerMain(
      Accounts accounts, AccessSettings settings, Scenarios scenarios, Runs runs, HttpServer http) {
    this.accounts = accounts;
    this.settings = settings;
    this.scenarios = scenarios;
    this.runs = runs;
    this.http = http;
  }

  @Override
  public int run(String... arguments) {
    readAhead();
    if (!settings.isPrivate() && !settings.hasSingleSignOn() && accounts.isEmpty()) {
      System.out.println("Nobody can sign in yet. Make the first account: farebox admin NAME");
    }
    // After a live reload Quarkus no longer knows the port, which has not changed.
    if (http.getPort() > 0) {
      System.out.printf(
          "Farebox is ready at http://%s:%s%n", inAddress(settings.host()), http.getPort());
    }
    Quarkus.waitForExit();
    return 0;
  }

  private void readAhead() {
    try {
      scenarios.readAhead();
      runs.readAhead();
    } catch (RuntimeException | OutOfMemoryError e) {
      // One scenario that cannot be read must not keep the server from starting.
      Log.warn("The latest scenarios and results could not be read ahead", e);
    }
  }

  private static String inAddress(String host) {
    if (AccessSettings.isLocal(host) || host.equals("0.0.0.0") || host.equals("::")) {
      return "localhost";
    }
    return host.contains(":") ? "[" + host + "]" : host;
  }
}
