package farebox.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The option of all commands that use a database. */
final class DataOption {

  @CommandLine.Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The embedded database's folder, unless FAREBOX_DATABASE_URL is set. Default: your data folder.")
  @Nullable Path folder;
}
