package farebox.server.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists this build's own resources, which lie in a jar once packaged and in a folder in tests. */
public final class BuildFiles {

  private BuildFiles() {}

  /** The sorted names of all resources below a folder, such as {@code db/migration}. */
  public static List<String> below(String folder) {
    String self = BuildFiles.class.getName().replace('.', '/') + ".class";
    URL found = Objects.requireNonNull(BuildFiles.class.getResource("/" + self));
    URI root = URI.create(found.toString().replace(self, ""));
    try {
      if (!found.getProtocol().equals("jar")) {
        return list(Path.of(root), folder);
      }
      try (FileSystem jar = FileSystems.newFileSystem(Path.of(jarOf(root)), Map.of())) {
        return list(jar.getPath("/"), folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URI jarOf(URI root) {
    return URI.create(root.getRawSchemeSpecificPart().replaceFirst("!/$", ""));
  }

  private static List<String> list(Path root, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
