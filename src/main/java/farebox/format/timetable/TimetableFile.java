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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One day of a GTFS feed, or a schedule table.
 *
 * @param date null for a schedule table, which knows no dates
 * @param warnings what was repaired, merged or skipped
 */
public record TimetableFile(Timetable timetable, @Nullable LocalDate date, List<Fault> warnings) {

  /** Reads a file of either kind, or a folder; a feed on its busiest date if none is given. */
  public static TimetableFile read(Path path, @Nullable LocalDate date) {
    FeedFiles files = FeedFiles.in(path);
    if (files.isFeed()) {
      return feed(files, date);
    }
    return Files.isDirectory(path)
        ? schedule(TableFiles.read(path))
        : read(String.valueOf(path.getFileName()), FileBytes.read(path), date);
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
    List<Fault> warnings = new ArrayList<>();
    Timetable timetable = ScheduleTable.read(input, warnings);
    warnings.addAll(input.warnings());
    return new TimetableFile(timetable, null, warnings.stream().distinct().toList());
  }
}
