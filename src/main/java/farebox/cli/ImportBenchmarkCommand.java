package farebox.cli;

import farebox.format.benchmark.RmBenchmark;
import farebox.format.file.FileBytes;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "rm-benchmark", description = "Read one of Topaloglu's network instances.")
final class ImportBenchmarkCommand implements Runnable {

  @Parameters(paramLabel = "FILE", description = "The instance, as text or gzipped.")
  Path file;

  @Mixin ScenarioOutput output;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    String name = String.valueOf(file.getFileName());
    output.save(
        Terminal.reading(file, () -> RmBenchmark.read(name, FileBytes.read(file))), terminal);
  }
}
