package farebox.format.timetable;

import farebox.engine.model.Fault;
import farebox.engine.timetable.Timetable;
import farebox.format.file.FileBytes;
import farebox.format.gtfs.FeedFiles;
import farebox.format.gtfs.GtfsFeed;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import farebox.format.table.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One day of a GTFS feed, or a schedule table.
 *
 * @param date null for a schedule table, which knows no dates
 * @param warnings the rows that were mended or skipped
 */
public record TimetableFile(Timetable timetable, @Nullable LocalDate date, List<Fault> warnings) {

  /** Reads a file of either kind, or a folder; a feed on its busiest date if none is given. */
  public static TimetableFile read(Path path, @Nullable LocalDate date) {
    if (!Files.isDirectory(path)) {
      return read(String.valueOf(path.getFileName()), FileBytes.read(path), date);
    }
    FeedFiles files = FeedFiles.in(path);
    return files.isFeed() ? feed(files, date) : schedule(TableFiles.read(path));
  }

  public static TimetableFile read(String fileName, byte[] bytes, @Nullable LocalDate date) {
    FeedFiles files = FeedFiles.of(bytes);
    return files.isFeed() ? feed(files, date) : schedule(TableFiles.read(fileName, bytes));
  }

  private static TimetableFile feed(FeedFiles files, @Nullable LocalDate wanted) {
    var feed = new GtfsFeed(files);
    LocalDate date = wanted == null ? feed.busiestDate() : wanted;
    return new TimetableFile(feed.on(date), date, feed.warnings());
  }

  private static TimetableFile schedule(Tables tables) {
    var input = new TableInput(tables);
    return new TimetableFile(
        ScheduleTable.read(input), null, input.warnings().stream().distinct().toList());
  }
}
