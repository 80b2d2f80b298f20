package farebox.format.scenario;

import farebox.engine.model.Scenario;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import farebox.format.document.JsonTree;
import farebox.format.file.DecodedText;
import farebox.format.file.FileBytes;
import java.util.Optional;

/** Reads and writes {@code farebox-scenario/1}. */
public final class ScenarioJson {

  public static final String FORMAT = "farebox-scenario/1";

  private ScenarioJson() {}

  /**
   * Reads and validates JSON, gzipped or not.
   *
   * @throws InvalidInputException with every fault, each with its JSON path and line
   */
  public static Scenario read(byte[] json) {
    return readWithWarnings(json).scenario();
  }

  public static ScenarioFile readWithWarnings(byte[] json) {
    DecodedText decoded = DecodedText.of(FileBytes.gunzipped(json));
    Document document = new Document(JsonTree.parse(decoded.text()));
    ScenarioReading reading = ScenarioReading.of(document);
    document.throwFaults();
    return new ScenarioFile(reading.scenario(), document.placed(reading.warnings()))
        .after(decoded.warnings());
  }

  /** UTF-8 JSON laid out for a person. Fields at their default are left out. */
  public static byte[] write(Scenario scenario) {
    return JsonOutput.readable(
        out -> {
          out.field("format").text(FORMAT);
          out.field("name").text(scenario.name());
          Optional.ofNullable(scenario.description())
              .ifPresent(description -> out.field("description").text(description));
          out.field("currency").text(scenario.currency());
          out.field("network").object(same -> new NetworkWriter(out).write(scenario.network()));
          out.field("forecast").object(same -> new ForecastWriter(out).write(scenario.forecast()));
        });
  }
}
