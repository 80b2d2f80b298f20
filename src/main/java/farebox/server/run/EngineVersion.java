package farebox.server.run;

import farebox.server.database.BuildFiles;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Names the code that works a run out, as in {@code 1.0.0+3fa94c1e}. The version number stays the
 * same over many builds, so it is followed by a digest of the classes that figures and shards
 * depend on.
 */
@Singleton
class EngineVersion {

  private static final int DIGEST_BYTES = 4;

  private final String name;

  EngineVersion(@ConfigProperty(name = "quarkus.application.version") String version) {
    List<String> classes =
        Stream.of("farebox/engine", "farebox/format/run")
            .flatMap(folder -> BuildFiles.below(folder).stream())
            .toList();
    name = version + "+" + digestOf(classes, EngineVersion.class.getClassLoader());
  }

  static String digestOf(List<String> resources, ClassLoader loader) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    for (String resource : resources) {
      try (InputStream in = Objects.requireNonNull(loader.getResourceAsStream(resource))) {
        DigestUtils.updateDigest(digest, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }

  String name() {
    return name;
  }
}
