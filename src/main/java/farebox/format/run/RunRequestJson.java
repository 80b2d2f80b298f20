package farebox.format.run;

import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.engine.validation.Validation;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.JsonOutput;
import farebox.format.document.Node;
import farebox.format.document.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads and writes the request for a run. {@link RunRequest#faults} checks what it means. */
public final class RunRequestJson {

  static final List<String> BODY =
      List.of("scenario", "revision", "name", "policies", "replications", "seed", "conditions");
  private static final List<String> POLICY = List.of("id", "label", "settings");

  private RunRequestJson() {}

  /** Reads a request, or throws {@link InvalidInputException} with every fault of its shape. */
  public static RunBody read(byte[] json) {
    return Document.read(json, value -> body(value.fields(BODY)));
  }

  /** The request with nothing left to a default, so that it means the same for ever. */
  public static byte[] write(RunRequest request) {
    return JsonOutput.compact(
        out -> {
          out.field("policies").objects(request.policies(), choice -> write(out, choice));
          out.field("replications").whole(request.replications());
          out.field("seed").whole(request.seed());
          out.field("conditions").object(same -> ConditionsJson.write(out, request.conditions()));
        });
  }

  static RunBody body(Fields body) {
    RunRequest request =
        new RunRequest(
            body.get("policies").list(RunRequestJson::policy),
            body.get("replications").orElse(RunRequest.DEFAULT_REPLICATIONS, Value::whole),
            body.get("seed")
                .orElse(
                    RunRequest.DEFAULT_SEED, seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
            body.get("conditions").orElse(Conditions.AS_FORECAST, ConditionsJson::read));
    return new RunBody(
        body.get("scenario").optional(RunRequestJson::scenarioId),
        body.get("revision").optional(revision -> (int) revision.whole(1, Integer.MAX_VALUE)),
        body.get("name").optional(RunRequestJson::name),
        request);
  }

  private static String scenarioId(Value value) {
    return value.node() instanceof Node.Numeric
        ? Long.toString(value.whole(0, Long.MAX_VALUE))
        : name(value);
  }

  /** Reads a text that people will see, such as a name. */
  public static String name(Value value) {
    String name = value.text();
    Validation.ofText(name).forEach(fault -> value.fault(fault.cause(), fault.remedy()));
    return name;
  }

  /** Reads a policy's id, or an object with its id, label and settings. */
  public static PolicyChoice policy(Value value) {
    if (value.node() instanceof Node.Text id) {
      return PolicyChoice.of(id.value());
    }
    Fields policy = value.fields(POLICY);
    String id = policy.get("id").text();
    String label = policy.get("label").orElse(id, RunRequestJson::name);
    List<Settings.Entry> settings = new ArrayList<>();
    policy
        .get("settings")
        .orElse(Map.<String, Value>of(), Value::entries)
        .forEach(
            (name, setting) -> {
              if (setting.isPresent()) {
                settings.add(new Settings.Entry(name, setting(setting)));
              }
            });
    return new PolicyChoice(id, label.isBlank() ? id : label, new Settings(settings));
  }

  private static SettingValue setting(Value value) {
    if (value.node() instanceof Node.Flag flag) {
      return new SettingValue.Flag(flag.value());
    }
    if (value.node() instanceof Node.Text text) {
      return new SettingValue.Text(text.value());
    }
    return value.node() instanceof Node.Sequence
        ? new SettingValue.Series(value.list(Value::number))
        : new SettingValue.Scalar(value.number());
  }

  /** Writes the fields that {@link #policy} reads. */
  public static void write(JsonOutput out, PolicyChoice choice) {
    out.field("id").text(choice.id());
    out.field("label").text(choice.label());
    out.field("settings")
        .object(
            same ->
                choice
                    .settings()
                    .entries()
                    .forEach(entry -> write(out.field(entry.name()), entry.value())));
  }

  /** Writes a setting's value as the JSON type that it has. */
  public static void write(JsonOutput out, SettingValue value) {
    if (value instanceof SettingValue.Scalar scalar) {
      out.number(scalar.value());
    } else if (value instanceof SettingValue.Flag flag) {
      out.flag(flag.value());
    } else if (value instanceof SettingValue.Series series) {
      out.numbers(series.values());
    } else {
      out.text(value.asText());
    }
  }
}
