package farebox.format.timetable;

import farebox.engine.model.ClockTime;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.timetable.Itinerary;
import farebox.engine.timetable.ServiceDay;
import farebox.engine.timetable.SizedMarket;
import farebox.engine.timetable.Stage;
import farebox.engine.timetable.Tariff;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.table.Table;
import farebox.format.table.TableBuilder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A timetable read under some settings.
 *
 * @param date null for a schedule table
 */
public record TimetableImport(ServiceDay day, @Nullable LocalDate date, List<Fault> warnings) {

  /**
   * What an import holds. Counts are of all that was searched, which is the whole day unless a
   * warning says otherwise.
   */
  public record Summary(
      @Nullable String date,
      int stations,
      int services,
      int legs,
      int itineraries,
      int markets,
      int pricedMarkets,
      boolean syntheticDemand,
      List<String> warnings) {}

  /** Throws {@link InvalidInputException} with the faults of the settings. */
  public static TimetableImport of(
      String fileName,
      TimetableFile file,
      ImportRequest request,
      Workers workers,
      Progress progress) {
    List<Fault> warnings = new ArrayList<>();
    String name =
        Wording.shortened(fileName.replaceFirst("(?<=.)\\.\\w+$", ""))
            + (file.date() == null ? "" : ", " + file.date());
    var day =
        new ServiceDay(
            file.timetable(), new SettingsReader(request, warnings).read(name), workers, progress);
    warnings.addAll(day.warnings());
    warnings.addAll(file.warnings());
    warnings.addAll(day.coupledTrains());
    return new TimetableImport(day, file.date(), Validation.listed(warnings, Function.identity()));
  }

  public Summary summary() {
    Timetable timetable = day.timetable();
    return new Summary(
        date == null ? null : date.toString(),
        timetable.stations().size(),
        timetable.trips().size(),
        timetable.legCount(),
        day.itineraryCount(),
        day.markets().size(),
        (int) day.ranked().stream().filter(SizedMarket::priced).count(),
        day.settings().hasSyntheticDemand(),
        warnings.stream().map(Fault::toString).toList());
  }

  /** Every itinerary of the markets that are sold, with its attributes and its fallback fares. */
  public Table itineraries() {
    record Entry(SizedMarket market, Itinerary itinerary) {}
    List<Entry> entries =
        day.ranked().stream()
            .flatMap(
                sized -> sized.market().itineraries().stream().map(each -> new Entry(sized, each)))
            .toList();
    TableBuilder<Entry> table =
        Table.of("Itineraries", entries)
            .text("From", entry -> entry.market().market().from())
            .text("To", entry -> entry.market().market().to())
            .text("Departs", entry -> new ClockTime(entry.itinerary().departs()).toString())
            .text("Arrives", entry -> new ClockTime(entry.itinerary().arrives()).toString())
            .text("Trains", entry -> trains(entry.itinerary(), Trip::name))
            .text("Train types", entry -> trains(entry.itinerary(), Trip::trainType))
            .text(
                "Change at",
                entry ->
                    entry.itinerary().changes() == 0
                        ? null
                        : day.timetable().stations().get(entry.itinerary().first().end().station()))
            .number("Travel time", entry -> entry.itinerary().travelTime())
            .number("Waiting time", entry -> entry.itinerary().waitingTime())
            .number("Changes", entry -> entry.itinerary().changes())
            .number("Km", entry -> Math.round(entry.itinerary().km()))
            .text("Priced", entry -> entry.market().priced() ? "yes" : "no");
    for (Tariff tariff : day.settings().tariffs()) {
      table.number(
          "Fallback fare " + tariff.cabin(),
          entry -> Math.round(100 * tariff.at(entry.itinerary().km()).fallback()) / 100.0);
    }
    return table.build();
  }

  private static String trains(Itinerary itinerary, Function<Trip, String> word) {
    return itinerary.stages().stream()
        .map(Stage::trip)
        .map(word)
        .collect(Collectors.joining(" + "));
  }
}
