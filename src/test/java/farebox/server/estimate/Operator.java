package farebox.server.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.forecast.SyntheticOperator;
import farebox.format.scenario.ScenarioJson;
import farebox.server.Api;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** A synthetic coach operator whose export has an awkward heading and its passengers' names. */
public final class Operator {
  public static final String PASSENGER = "Wilhelmina Quist";

  /** The heading of the travel date, which Farebox cannot guess. */
  public static final String DATE_HEADING = "X17";

  private static final int TODAY = 42;
  public static final LocalDate AS_OF = SyntheticOperator.date(TODAY);

  private static final SyntheticOperator LINE = new SyntheticOperator();
  public static final String SALES = sales();

  private Operator() {}

  /** Stores its network, and returns the scenario's id. */
  public static int store() {
    return Api.store(new String(ScenarioJson.write(LINE.lineWithTokenForecast()), UTF_8));
  }

  private static String sales() {
    try {
      Path file = Files.createTempFile("sales", ".csv");
      LINE.writeSales(file, TODAY);
      String text = Files.readString(file);
      Files.delete(file);
      return text.replace("\n", "," + PASSENGER + "\n")
          .replaceFirst(PASSENGER, "Passenger name")
          .replaceFirst("Travel date", DATE_HEADING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
