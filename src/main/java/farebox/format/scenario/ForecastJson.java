package farebox.format.scenario;

import farebox.engine.model.Forecast;
import farebox.engine.model.Segment;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import java.util.ArrayList;
import java.util.List;

/** A forecast alone, as it is stored: equal forecasts give equal bytes. */
public final class ForecastJson {

  private ForecastJson() {}

  /** Checks the shape only: the meaning depends on the network. */
  public static Forecast read(byte[] json) {
    List<Segment> segments = new ArrayList<>();
    return Document.readStored(
            json,
            "segments",
            item -> segments.add(ForecastReader.segment(item)),
            ForecastReader::read)
        .withSegments(segments);
  }

  public static byte[] write(Forecast forecast) {
    return JsonOutput.compact(out -> new ForecastWriter(out).write(forecast));
  }
}
