package farebox;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/**
 * Other people's data, which is not part of the project. It is looked for in the folder that the
 * environment variable {@code FAREBOX_PUBLIC_DATA} names.
 */
public final class PublicData {
  private static final String VARIABLE = "FAREBOX_PUBLIC_DATA";

  private PublicData() {}

  public static Optional<Path> find(String name) {
    return Optional.ofNullable(System.getenv(VARIABLE))
        .map(folder -> Path.of(folder, name))
        .filter(Files::exists);
  }

  /** Skips the calling test where the file is absent. */
  public static Path file(String name) {
    return find(name).orElseGet(() -> Assumptions.abort(name + " is not in " + VARIABLE));
  }
}
