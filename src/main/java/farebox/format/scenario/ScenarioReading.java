package farebox.format.scenario;

import farebox.engine.model.Scenario;
import farebox.engine.validation.Finding;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a document says, whatever file it came from. Its faults of shape and of meaning go to the
 * document; while there are any, the scenario holds stand-ins and must not be used.
 */
public record ScenarioReading(Scenario scenario, List<Finding> warnings) {

  private static final List<String> SCENARIO =
      List.of("format", "name", "description", "currency", "network", "forecast");

  public static ScenarioReading of(Document document) {
    Fields fields = document.top().fields(SCENARIO);
    checkFormat(fields.get("format"));
    Scenario scenario =
        new Scenario(
            fields.get("name").text(),
            fields.get("description").optional(ScenarioReading::description),
            fields.get("currency").text(),
            NetworkReader.read(fields.get("network")),
            ForecastReader.read(fields.get("forecast")));
    Validation validation = Validation.of(scenario);
    validation.faults().forEach(document::addUnlessUnread);
    return new ScenarioReading(scenario, validation.warnings());
  }

  private static @Nullable String description(Value value) {
    String text = value.text();
    return text.isEmpty() ? null : text;
  }

  private static void checkFormat(Value value) {
    String remedy = "Give \"" + ScenarioJson.FORMAT + "\".";
    if (!value.isPresent()) {
      value.fault("It is missing.", remedy);
    } else if (value.node() instanceof Node.Text text
        && !text.value().equals(ScenarioJson.FORMAT)) {
      value.fault("This Farebox does not know " + Wording.quoted(text.value()) + ".", remedy);
    } else {
      value.text();
    }
  }
}
