package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import farebox.format.file.Archive;
import farebox.format.file.FileBytes;
import farebox.format.table.TableFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The files of a feed, read a row at a time. Feeds are far larger than spreadsheets, and their
 * columns are fixed by the standard, so they are streamed rather than held as tables.
 */
public final class FeedFiles {
  /** The files that are read, and {@code agency.txt}, by which an incomplete feed is recognised. */
  private static final Set<String> NEEDED =
      Set.of(
          "agency.txt",
          "calendar.txt",
          "calendar_dates.txt",
          "frequencies.txt",
          "routes.txt",
          "stop_times.txt",
          "stops.txt",
          "transfers.txt",
          "trips.txt");

  private final Map<String, byte[]> files = new HashMap<>();
  private final List<Fault> warnings = new ArrayList<>();

  /** The files of a zip, in whichever of its folders. Any other bytes hold none. */
  public static FeedFiles of(byte[] zip) {
    var feed = new FeedFiles();
    if (Archive.isZip(zip)) {
      Archive.unpack(zip, FeedFiles::isNeeded, feed::add);
    }
    return feed;
  }

  /** The files of a folder or a zip. Any other path holds none. */
  public static FeedFiles in(Path path) {
    var feed = new FeedFiles();
    if (Files.isDirectory(path)) {
      FileBytes.filesIn(path).stream()
          .filter(file -> isNeeded(String.valueOf(file.getFileName())))
          .forEach(file -> feed.add(String.valueOf(file.getFileName()), FileBytes.read(file)));
    } else if (Archive.isZip(path)) {
      Archive.unpack(path, FeedFiles::isNeeded, feed::add);
    }
    return feed;
  }

  private static boolean isNeeded(String path) {
    return TableFiles.isTable(path) && NEEDED.contains(standardName(path));
  }

  private static String standardName(String path) {
    return path.replaceFirst("^.*[/\\\\]", "")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.csv$", ".txt");
  }

  private void add(String path, byte[] bytes) {
    String name = standardName(path);
    if (files.put(name, bytes) != null) {
      throw FileBytes.fault(
          "It holds " + Wording.quoted(name) + " twice.", "Give one feed at a time.");
    }
  }

  /** Whether these files are meant as a feed, complete or not. */
  public boolean isFeed() {
    return Stream.of("stop_times.txt", "trips.txt", "agency.txt").anyMatch(files::containsKey);
  }

  List<Fault> warnings() {
    return warnings;
  }

  boolean has(String file) {
    return files.containsKey(file);
  }

  void require(String file) {
    if (!has(file)) {
      throw FileBytes.fault("The feed has no " + file + ".", "Add it: every GTFS feed needs one.");
    }
  }

  /**
   * Visits each row of a file, which may be absent or empty, but must have these columns if not.
   */
  void read(String file, List<String> required, Consumer<FeedRow> visitor) {
    read(file, required, List.of(), visitor);
  }

  /** The same for a file that must have some further columns, whose cells may be empty. */
  void read(
      String file, List<String> required, List<String> mayBeEmpty, Consumer<FeedRow> visitor) {
    byte[] bytes = files.get(file);
    if (bytes != null) {
      var rows = new FeedRow(file, required, mayBeEmpty, warnings);
      warnings.addAll(
          TableFiles.stream(
              file,
              bytes,
              cells -> {
                if (rows.moveTo(cells)) {
                  visitor.accept(rows);
                }
              }));
      rows.finish();
    }
  }
}
