package farebox.server.estimate;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.forecast.LevelTable;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.validation.Wording;
import farebox.format.run.ResultsJson;
import farebox.format.scenario.ScenarioJson;
import farebox.server.job.Job;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a fitted model once its sales are deleted: the forecast, the typical scenario and
 * each date's levels. It is a zip, so that a page parses only the part that it needs.
 */
public final class SeasonArchive {
  private static final String FORECAST = "forecast.json";
  private static final String TYPICAL = "typical.json";
  private static final String LEVELS = "levels.json";

  /** The seats expected, in a row for each date and product. */
  public record SeatsForecast(List<ForecastRow> forecast) {}

  private final byte[] zip;

  /** Opens what {@link #write} gave. */
  public SeasonArchive(byte[] zip) {
    this.zip = zip;
  }

  static SeasonArchive of(Job job) {
    if (job.request(Estimates.Order.class).season() == null) {
      throw Estimates.noResults("It is from a booking history, which has no travel dates.");
    }
    byte[] output = job.output();
    if (output == null) {
      throw Estimates.noResults("It is " + job.status().word() + ", so it has no forecast.");
    }
    return new SeasonArchive(output);
  }

  public static byte[] write(Scenario typical, LevelTable levels, List<ForecastRow> forecast) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(FORECAST));
      out.write(ResultsJson.write(new SeatsForecast(forecast)));
      out.putNextEntry(new ZipEntry(TYPICAL));
      out.write(ScenarioJson.write(typical));
      out.putNextEntry(new ZipEntry(LEVELS));
      out.write(ResultsJson.write(levels));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return bytes.toByteArray();
  }

  public SeatsForecast forecast() {
    return ResultsJson.read(entry(FORECAST), SeatsForecast.class);
  }

  /** The scenario of a date or, without one, of the typical departure. */
  public Scenario scenario(String name, @Nullable LocalDate date) {
    Scenario typical = ScenarioJson.read(entry(TYPICAL));
    if (date == null) {
      return new Scenario(
          Wording.shortened(name) + ", typical departure",
          typical.description(),
          typical.currency(),
          typical.network(),
          typical.forecast());
    }
    LevelTable levels = ResultsJson.read(entry(LEVELS), LevelTable.class);
    if (!levels.hasService(date)) {
      throw new InvalidInputException(
          "date", "No service runs on " + date + ".", "Choose another date.");
    }
    return levels.scenario(typical, name, date);
  }

  private byte[] entry(String name) {
    try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.getName().equals(name)) {
          return in.readAllBytes();
        }
      }
      throw new IllegalStateException("The archive of an estimate lacks " + name);
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
