package farebox.format.scenario;

import farebox.engine.model.Cancellations;
import farebox.format.document.Fields;
import farebox.format.document.JsonOutput;
import farebox.format.document.Value;
import java.util.List;

/** Cancellations, which a forecast and a run's conditions write alike. */
public final class CancellationsJson {

  private static final List<String> FIELDS = List.of("share", "fee");

  private CancellationsJson() {}

  public static Cancellations read(Value value) {
    Fields cancellations = value.fields(FIELDS);
    return new Cancellations(
        cancellations.get("share").number(), cancellations.get("fee").orElse(0.0, Value::number));
  }

  public static void write(JsonOutput out, Cancellations cancellations) {
    out.field("share").number(cancellations.share());
    out.field("fee").number(cancellations.fee());
  }
}
