package farebox.format.run;

import farebox.engine.model.Cancellations;
import farebox.engine.simulation.Conditions;
import farebox.format.document.Fields;
import farebox.format.document.JsonOutput;
import farebox.format.document.Value;
import farebox.format.scenario.CancellationsJson;
import java.util.List;

/** Reads and writes how a run's demand departs from the forecast. */
final class ConditionsJson {

  private static final List<String> CONDITIONS =
      List.of(
          "demandFactor",
          "demandShock",
          "forecastError",
          "evenRequests",
          "cancellations",
          "organiser",
          "rivalReaction",
          "splitShare");
  private static final List<String> REACTION = List.of("follow", "bestPrice");
  private static final List<String> ORGANISER =
      List.of("product", "fromPrice", "factor", "returnShare", "fee");

  private ConditionsJson() {}

  static Conditions read(Value value) {
    Fields conditions = value.fields(CONDITIONS);
    return new Conditions(
        conditions.get("demandFactor").orElse(1.0, Value::number),
        conditions.get("demandShock").orElse(0.0, Value::number),
        conditions.get("forecastError").orElse(0.0, Value::number),
        conditions.get("evenRequests").orElse(false, Value::flag),
        conditions.get("cancellations").optional(CancellationsJson::read),
        conditions.get("organiser").optional(ConditionsJson::organiser),
        conditions.get("rivalReaction").optional(ConditionsJson::reaction),
        conditions.get("splitShare").orElse(0.0, Value::number));
  }

  static void write(JsonOutput out, Conditions conditions) {
    out.field("demandFactor").number(conditions.demandFactor());
    out.field("demandShock").number(conditions.demandShock());
    out.field("forecastError").number(conditions.forecastError());
    out.field("evenRequests").flag(conditions.evenRequests());
    Cancellations cancellations = conditions.cancellations();
    if (cancellations != null) {
      out.field("cancellations").object(same -> CancellationsJson.write(out, cancellations));
    }
    Conditions.Organiser organiser = conditions.organiser();
    if (organiser != null) {
      out.field("organiser").object(same -> write(out, organiser));
    }
    Conditions.RivalReaction reaction = conditions.rivalReaction();
    if (reaction != null) {
      out.field("rivalReaction").object(same -> write(out, reaction));
    }
    if (conditions.splitShare() != 0) {
      out.field("splitShare").number(conditions.splitShare());
    }
  }

  private static void write(JsonOutput out, Conditions.RivalReaction reaction) {
    out.field("follow").number(reaction.follow());
    out.field("bestPrice").flag(reaction.bestPrice());
  }

  private static void write(JsonOutput out, Conditions.Organiser organiser) {
    out.field("product").text(organiser.product());
    out.field("fromPrice").number(organiser.fromPrice());
    out.field("factor").number(organiser.factor());
    out.field("returnShare").number(organiser.returnShare());
    out.field("fee").number(organiser.fee());
  }

  private static Conditions.RivalReaction reaction(Value value) {
    Fields reaction = value.fields(REACTION);
    return new Conditions.RivalReaction(
        reaction.get("follow").orElse(0.0, Value::number),
        reaction.get("bestPrice").orElse(false, Value::flag));
  }

  private static Conditions.Organiser organiser(Value value) {
    Fields organiser = value.fields(ORGANISER);
    return new Conditions.Organiser(
        organiser.get("product").text(),
        organiser.get("fromPrice").number(),
        organiser.get("factor").orElse(Conditions.Organiser.DEFAULT_FACTOR, Value::number),
        organiser
            .get("returnShare")
            .orElse(Conditions.Organiser.DEFAULT_RETURN_SHARE, Value::number),
        organiser.get("fee").orElse(0.0, Value::number));
  }
}
