package farebox.cli;

import farebox.server.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "worker",
    description = "Work on the runs and other jobs in FAREBOX_DATABASE_URL, and serve no pages.")
final class WorkerCommand implements Callable<Integer> {

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for runs. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    return Server.work(Terminal.checkedThreads(threads, 1));
  }
}
