package farebox.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;

/**
 * The migration scripts in this build. Quarkus replaces Flyway's own search with a list that exists
 * only once the application starts, so commands find them this way.
 */
record Migrations(List<LoadableResource> scripts) implements ResourceProvider {
  private static final String FOLDER = "db/migration/";
  private static final String FIRST = "/" + FOLDER + "V1__jobs.sql";

  static Migrations ofThisBuild() {
    URL first = Objects.requireNonNull(Migrations.class.getResource(FIRST));
    URI address = URI.create(first.toString());
    try {
      if (!first.getProtocol().equals("jar")) {
        return beside(Path.of(address));
      }
      try (FileSystem jar = FileSystems.newFileSystem(address, Map.of())) {
        return beside(jar.getPath(FIRST));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Migrations beside(Path first) throws IOException {
    try (Stream<Path> files = Files.list(first.getParent())) {
      return new Migrations(files.map(file -> script(FOLDER + file.getFileName())).toList());
    }
  }

  private static LoadableResource script(String name) {
    return new ClassPathResource(null, name, Migrations.class.getClassLoader(), UTF_8);
  }

  int latestVersion() {
    return scripts.stream()
        .mapToInt(script -> Integer.parseInt(script.getFilename().replaceAll("^V|__.*", "")))
        .max()
        .orElseThrow();
  }

  @Override
  public @Nullable LoadableResource getResource(String name) {
    return scripts.stream().filter(each -> each.getFilename().equals(name)).findAny().orElse(null);
  }

  @Override
  public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
    return scripts.stream().filter(each -> each.getFilename().startsWith(prefix)).toList();
  }
}
