package farebox.server.departure.override;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Train;
import farebox.engine.model.Coaches;
import farebox.engine.sales.Formation;
import farebox.engine.validation.Spelling;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import farebox.server.departure.Departure;
import java.util.List;
import java.util.Optional;

/** Fixes and frees the coaches of a locked departure's trains. Each method says what it did. */
record CoachOverrides(Departure departure, CompiledScenario scenario, Document request) {

  String fix(Fields fields) {
    Train train = train(fields.get("service"));
    Coaches allowed = train.coaches();
    Value reserved = fields.get("reserved");
    var formation =
        new Formation(
            (int) reserved.whole(0, allowed.maxReserved()),
            (int) fields.get("unreserved").whole(allowed.minUnreserved(), allowed.maxUnreserved()));
    request.throwFaults();
    int needed = departure.seats(scenario).coachesNeeded(train);
    if (formation.total() > allowed.max() || formation.total() == 0) {
      reserved.fault(
          "The train cannot run with " + formation.total() + " coaches.",
          "Give 1 to " + allowed.max() + " in all.");
    } else if (formation.reserved() < needed) {
      reserved.fault("The seats that are sold would not fit.", "Give at least " + needed + ".");
    }
    request.throwFaults();
    departure.setCoaches(departure.coaches().with(train.id(), formation));
    return "Fixed %s at %d reserved and %d unreserved coaches."
        .formatted(train.id(), formation.reserved(), formation.unreserved());
  }

  String free(Fields fields) {
    Train train = train(fields.get("service"));
    if (departure.coaches().of(train.id()).isEmpty()) {
      fields.get("service").faultOfText("has no fixed coaches.", "Name a train that has.");
    }
    request.throwFaults();
    departure.setCoaches(departure.coaches().without(train.id()));
    return "Gave the coaches of " + train.id() + " back to the policy.";
  }

  private Train train(Value value) {
    String id = value.text();
    List<Train> trains = scenario.supply().trains();
    Optional<Train> found = trains.stream().filter(train -> train.id().equals(id)).findFirst();
    if (found.isEmpty()) {
      value.faultOfText(
          "is no train with coaches to choose.",
          trains.isEmpty()
              ? "Give the scenario's services coaches, in place of fixed seats."
              : Spelling.remedy(id, trains.stream().map(Train::id).toList()));
      request.throwFaults();
    }
    return found.orElseThrow();
  }
}
