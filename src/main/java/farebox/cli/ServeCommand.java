package farebox.cli;

import farebox.engine.model.InvalidInputException;
import farebox.server.Server;
import java.util.concurrent.Callable;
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
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "${env:FAREBOX_HOST:-127.0.0.1}",
      description =
          "The address to listen on; 0.0.0.0 for all. Any but the default needs accounts. Default: ${DEFAULT-VALUE}.")
  String host;

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for runs; 0 leaves them to workers. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @CommandLine.Mixin DataOption data;

  @Override
  public Integer call() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InvalidInputException("--port", port + " is no port.", "Give 0 to 65535.");
    }
    return Server.serve(host, port, data.folder, Terminal.checkedThreads(threads, 0));
  }
}
