package farebox.server;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged application as a real process, for tests that kill it. */
public final class FareboxProcess implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("ready at http://[\\w.]+:(\\d+)\\R");
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final List<String> QUICK_TO_START =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Dfarebox.jobs.heartbeat=1s",
          "-jar",
          "target/quarkus-app/quarkus-run.jar");

  private final Process process;
  private final Path output;

  /** Starts a command, keeping its output in this folder. */
  public FareboxProcess(Path folder, String... arguments) throws IOException {
    this(folder, Map.of(), arguments);
  }

  /** The same, with these environment variables. */
  public FareboxProcess(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    this(QUICK_TO_START, folder, environment, arguments);
  }

  /** Starts a command through the launcher, at full speed, as a user would. */
  public static FareboxProcess launched(
      Path folder, Map<String, String> environment, String... arguments) throws IOException {
    return new FareboxProcess(List.of("./farebox"), folder, environment, arguments);
  }

  private FareboxProcess(
      List<String> program, Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    output = Files.createTempFile(folder, "farebox", ".log");
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("FAREBOX_"));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Gives it this text as all of its standard input. */
  public void type(String text) throws IOException {
    try (var input = process.outputWriter()) {
      input.write(text);
    }
  }

  /** Waits until the server is ready, and returns its port. */
  public int awaitPort() {
    return Integer.parseInt(awaitOutput(READY).group(1));
  }

  /** Waits until it has printed this. */
  public Matcher awaitOutput(Pattern wanted) {
    await().atMost(PATIENCE).until(() -> wanted.matcher(output()).find() || !process.isAlive());
    Matcher found = wanted.matcher(output());
    if (!found.find()) {
      throw new AssertionError("Farebox ended early:\n" + output());
    }
    return found;
  }

  public void awaitWorker() {
    awaitOutput(Pattern.compile("ready to work"));
  }

  public int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** All that it has printed. */
  public String output() {
    try {
      return Files.readString(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** As {@code kill} does. */
  @Override
  public void close() {
    process.destroy();
    awaitExit();
  }
}
