package farebox.cli;

import farebox.engine.work.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine;

/** A bar that redraws one line, and leaves nothing behind. */
final class ProgressBar implements Progress, AutoCloseable {

  private static final int WIDTH = 40;

  private final PrintWriter screen;
  private volatile int percent = -1;

  ProgressBar(PrintWriter screen) {
    this.screen = screen;
  }

  /** Whether errors go to a terminal. Linux can tell; elsewhere it takes output to go there too. */
  static boolean isWatched() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return CommandLine.Help.Ansi.AUTO.enabled();
    }
  }

  @Override
  public void report(double done) {
    int reached = (int) (100 * Math.min(1, done));
    if (reached > percent) {
      draw(reached);
    }
  }

  private synchronized void draw(int reached) {
    percent = Math.max(percent, reached);
    int filled = percent * WIDTH / 100;
    screen.printf(
        Locale.ROOT, "\r[%s%s] %3d%%", "#".repeat(filled), ".".repeat(WIDTH - filled), percent);
    screen.flush();
  }

  @Override
  public void close() {
    if (percent >= 0) {
      screen.print("\r" + " ".repeat(WIDTH + "[] 100%".length()) + "\r");
      screen.flush();
    }
  }
}
