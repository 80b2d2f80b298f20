package farebox.server.line.publication;

import farebox.server.line.LineDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The dates that one task prices, all of one timetable.
 *
 * @param forecastDates those that it also forecasts; one shard does so for all of its timetable
 */
record PricingShard(long revisionId, List<LocalDate> dates, List<LocalDate> forecastDates) {

  /** Divides dates evenly within each timetable, keeping their order. */
  static List<PricingShard> of(List<LineDate> dates, int datesEach, boolean forecasts) {
    List<PricingShard> shards = new ArrayList<>();
    dates.stream()
        .collect(
            Collectors.groupingBy(
                LineDate::revisionId,
                LinkedHashMap::new,
                Collectors.mapping(LineDate::date, Collectors.toList())))
        .forEach(
            (revision, own) -> {
              int count = (own.size() + datesEach - 1) / datesEach;
              for (int shard = 0; shard < count; shard++) {
                shards.add(
                    new PricingShard(
                        revision,
                        own.subList(shard * own.size() / count, (shard + 1) * own.size() / count),
                        forecasts && shard == count - 1 ? own : List.of()));
              }
            });
    return shards;
  }
}
