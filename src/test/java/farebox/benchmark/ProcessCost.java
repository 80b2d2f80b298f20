package farebox.benchmark;

import farebox.engine.work.Stopwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What a whole process of {@code ./farebox} took.
 *
 * @param memory the most that it held, in MiB; NaN outside Linux
 */
record ProcessCost(double seconds, double memory) {

  static ProcessCost of(List<String> arguments) throws IOException, InterruptedException {
    var builder = new ProcessBuilder("./farebox");
    builder.command().addAll(arguments);
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    var watch = new Stopwatch();
    Process process = builder.start();
    double memory = Double.NaN;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      memory = peakMemory(process, memory);
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException("farebox ended with status " + process.exitValue());
    }
    return new ProcessCost(watch.seconds(), memory);
  }

  private static double peakMemory(Process process, double otherwise) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(otherwise);
    } catch (IOException endedOrNotLinux) {
      return otherwise;
    }
  }
}
