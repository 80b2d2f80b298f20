package farebox.server.database;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;

/**
 * The migration scripts in this build. Quarkus replaces Flyway's own search with a list that exists
 * only once the application starts, so commands find them this way.
 */
record Migrations(List<LoadableResource> scripts) implements ResourceProvider {
  private static final String FIRST = "/db/migration/V1__jobs.sql";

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
    List<LoadableResource> scripts = new ArrayList<>();
    try (Stream<Path> files = Files.list(first.getParent())) {
      for (Path file : files.toList()) {
        scripts.add(new Script(file.getFileName().toString(), Files.readString(file)));
      }
    }
    return new Migrations(scripts);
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

  private static final class Script extends LoadableResource {
    private final String name;
    private final String sql;

    Script(String name, String sql) {
      this.name = name;
      this.sql = sql;
    }

    @Override
    public Reader read() {
      return new StringReader(sql);
    }

    @Override
    public String getFilename() {
      return name;
    }

    @Override
    public String getRelativePath() {
      return name;
    }

    @Override
    public String getAbsolutePath() {
      return name;
    }

    @Override
    public String getAbsolutePathOnDisk() {
      return name;
    }
  }
}
