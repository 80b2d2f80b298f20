package farebox.format.gtfs;

import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import farebox.format.file.Archive;
import farebox.format.file.FileBytes;
import farebox.format.table.TableFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The files of a feed, read a row at a time. Feeds are far larger than spreadsheets, and their
 * columns are fixed by the standard, so they are streamed rather than held as tables.
 */
public final class FeedFiles {
  private final Map<String, byte[]> files = new HashMap<>();
  private final List<Fault> warnings = new ArrayList<>();

  /** The files of a zip, in whichever of its folders. Any other bytes hold none. */
  public static FeedFiles of(byte[] zip) {
    var feed = new FeedFiles();
    if (Archive.isZip(zip)) {
      Archive.unpack(zip, feed::add);
    }
    return feed;
  }

  public static FeedFiles in(Path folder) {
    var feed = new FeedFiles();
    FileBytes.filesIn(folder).stream()
        .filter(file -> TableFiles.isTable(String.valueOf(file.getFileName())))
        .forEach(file -> feed.add(String.valueOf(file.getFileName()), FileBytes.read(file)));
    return feed;
  }

  private void add(String path, byte[] bytes) {
    String name =
        path.replaceFirst("^.*[/\\\\]", "")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.csv$", ".txt");
    if (TableFiles.isTable(path) && !name.equals("shapes.txt") && files.put(name, bytes) != null) {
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

  void require(String file) {
    if (!files.containsKey(file)) {
      throw FileBytes.fault("The feed has no " + file + ".", "Add it: every GTFS feed needs one.");
    }
  }

  /**
   * Visits each row of a file, which may be absent or empty, but must have these columns if not.
   */
  void read(String file, List<String> required, Consumer<FeedRow> visitor) {
    byte[] bytes = files.get(file);
    if (bytes != null) {
      var rows = new FeedRow(file, required, warnings);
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
