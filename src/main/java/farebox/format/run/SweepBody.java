package farebox.format.run;

import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepRequest;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The body of {@code POST /sweeps}: that of a run, with a parameter and its values.
 *
 * @param values empty for those that the parameter suggests
 */
public record SweepBody(RunBody run, Parameter parameter, List<Double> values) {
  private static final List<String> FIELDS =
      Stream.concat(RunRequestJson.BODY.stream(), Stream.of("parameter", "values")).toList();

  /** Reads it, or throws {@link InvalidInputException} with every fault of its shape. */
  public static SweepBody read(byte[] json) {
    return Document.read(
        json,
        value -> {
          Fields body = value.fields(FIELDS);
          return new SweepBody(
              RunRequestJson.body(body),
              parameter(body.get("parameter")),
              body.get("values").orElse(List.of(), values -> values.list(Value::number)));
        });
  }

  private static Parameter parameter(Value value) {
    String id = value.text();
    Optional<Parameter> found = Parameter.withId(id);
    if (found.isEmpty() && value.node() instanceof Node.Text) {
      value.fault(
          "There is no parameter " + Wording.quoted(id) + ".",
          Spelling.remedy(id, Parameter.ids()));
    }
    return found.orElse(Parameter.DEMAND);
  }

  public SweepRequest request() {
    return new SweepRequest(parameter, values, run.request());
  }
}
