package farebox.cli;

import farebox.engine.model.InvalidInputException;
import farebox.server.Server;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Serve the web application and the REST API.")
final class ServeCommand implements Callable<Integer> {

  private static final int HIGHEST_PORT = 65_535;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8080",
      description = "The port; 0 for any free one. Default: ${DEFAULT-VALUE}.")
  int port;

  @CommandLine.Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The embedded database's folder. Default: your data folder.")
  @Nullable Path data;

  @Override
  public Integer call() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InvalidInputException("--port", port + " is no port.", "Give 0 to 65535.");
    }
    return Server.serve(port, data);
  }
}
