package farebox.format.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small GTFS feed: two trains that meet at Birch, on weekdays in January 2026. */
public final class Feeds {
  private Feeds() {}

  /** The feed with some files replaced, given as name and text in turn. */
  public static byte[] with(String... namesAndTexts) {
    Map<String, String> files = new TreeMap<>();
    files.put(
        "stops.txt",
        """
        stop_id,stop_name,stop_lat,stop_lon,parent_station
        A,Ash,50,8,
        B,Birch,51,8,
        B1,Birch platform 1,51,8,B
        B2,Birch platform 2,51,8,B
        C,Cedar,54,8,
        D,Dogwood,51,10,
        """);
    files.put("routes.txt", "route_id,route_short_name,route_type\nR1,ICE 1,2\nR2,IC 2,2\n");
    files.put("trips.txt", "route_id,service_id,trip_id\nR1,S,T1\nR2,S,T2\n");
    files.put(
        "calendar.txt",
        """
        service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
        S,1,1,1,1,1,0,0,20260105,20260116
        """);
    files.put(
        "stop_times.txt",
        """
        trip_id,arrival_time,departure_time,stop_id,stop_sequence
        T1,08:00:00,08:00:00,A,1
        T1,09:00:00,09:02:00,B1,2
        T1,12:00:00,12:00:00,C,3
        T2,09:10:00,09:10:00,B2,1
        T2,10:30:00,10:30:00,D,2
        """);
    for (int at = 0; at < namesAndTexts.length; at += 2) {
      files.put(namesAndTexts[at], namesAndTexts[at + 1]);
    }
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry("feed/" + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }
}
