package farebox.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;

/**
 * The migration scripts in this build. Quarkus replaces Flyway's own search with a list that exists
 * only once the application starts, so commands find them this way.
 */
record Migrations(List<LoadableResource> scripts) implements ResourceProvider {
  static Migrations ofThisBuild() {
    return new Migrations(
        BuildFiles.below("db/migration").stream().map(Migrations::script).toList());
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
