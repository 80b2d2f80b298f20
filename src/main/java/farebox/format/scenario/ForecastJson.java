package farebox.format.scenario;

import farebox.engine.model.Forecast;
import farebox.format.document.JsonInput;
import farebox.format.document.JsonOutput;

/** A forecast alone, as it is stored: equal forecasts give equal bytes. */
public final class ForecastJson {

  private ForecastJson() {}

  /** Checks the shape only: the meaning depends on the network. */
  public static Forecast read(byte[] json) {
    return JsonInput.read(json, StoredForecastReader::read);
  }

  public static byte[] write(Forecast forecast) {
    return JsonOutput.compact(out -> new ForecastWriter(out).write(forecast));
  }
}
