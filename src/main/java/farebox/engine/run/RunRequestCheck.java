package farebox.engine.run;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.simulation.Conditions;
import farebox.engine.validation.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds every fault of a {@link RunRequest}, placed as in its JSON form. */
final class RunRequestCheck {

  private final CompiledScenario scenario;
  private final List<Fault> faults = new ArrayList<>();

  RunRequestCheck(CompiledScenario scenario) {
    this.scenario = scenario;
  }

  List<Fault> faults(RunRequest request) {
    checkPolicies(request.policies());
    checkRange("replications", request.replications(), 1, Limits.REPLICATIONS);
    checkConditions(request.conditions());
    return List.copyOf(faults);
  }

  private void checkPolicies(List<PolicyChoice> policies) {
    if (policies.isEmpty() || policies.size() > Limits.POLICIES_IN_A_RUN) {
      faults.add(
          new Fault(
              "policies",
              "The run has " + policies.size() + " policies.",
              "Choose from 1 to " + Limits.POLICIES_IN_A_RUN + "."));
    }
    Set<String> labels = new HashSet<>();
    for (int at = 0; at < policies.size(); at++) {
      PolicyChoice choice = policies.get(at);
      String place = "policies[" + at + "]";
      try {
        Catalogue.requirePolicy(choice.id(), choice.settings(), scenario, place);
      } catch (InvalidInputException e) {
        faults.addAll(e.faults());
      }
      if (!labels.add(choice.label())) {
        faults.add(
            new Fault(
                place,
                "\"" + choice.label() + "\" is in the run twice.",
                "Leave one out, or give each a label of its own."));
      }
    }
  }

  private void checkConditions(Conditions conditions) {
    checkRange("conditions.demandFactor", conditions.demandFactor(), 0, Conditions.MAX_FACTOR);
    checkRange("conditions.demandShock", conditions.demandShock(), 0, 1);
    checkRange(
        "conditions.forecastError", conditions.forecastError(), 0, Conditions.MAX_FORECAST_ERROR);
    if (conditions.evenRequests()
        && (conditions.demandShock() > 0 || conditions.forecastError() > 0)) {
      faults.add(
          new Fault(
              "conditions.evenRequests",
              "Requests cannot come exactly as expected and also have a demand shock or a forecast error.",
              "Choose one or the other."));
    }
    Cancellations cancellations = conditions.cancellations();
    if (cancellations != null) {
      checkRange("conditions.cancellations.share", cancellations.share(), 0, 1);
      checkRange("conditions.cancellations.fee", cancellations.fee(), 0, Double.POSITIVE_INFINITY);
    }
    Conditions.Organiser organiser = conditions.organiser();
    if (organiser != null) {
      checkOrganiser(organiser);
    }
    Conditions.RivalReaction reaction = conditions.rivalReaction();
    if (reaction != null) {
      checkRivals(reaction);
    }
    checkRange("conditions.splitShare", conditions.splitShare(), 0, 1);
  }

  private void checkRivals(Conditions.RivalReaction reaction) {
    String place = "conditions.rivalReaction";
    checkRange(place + ".follow", reaction.follow(), 0, 1);
    if (scenario.source().forecast().rivals().isEmpty()) {
      faults.add(
          new Fault(
              place,
              "The scenario has no rivals to react.",
              "Add rivals to its forecast, or leave this out."));
    } else if (reaction.bestPrice() && reaction.follow() > 0) {
      faults.add(
          new Fault(
              place,
              "Rivals cannot both follow your prices and answer with their best price.",
              "Choose one or the other."));
    }
  }

  private void checkOrganiser(Conditions.Organiser organiser) {
    int product = scenario.supply().productIndex(organiser.product());
    String place = "conditions.organiser.";
    if (product < 0) {
      faults.add(
          new Fault(
              place + "product",
              "There is no product \"" + organiser.product() + "\".",
              "Name one of the scenario's products."));
    } else if (!Conditions.Organiser.canReplace(scenario, product)) {
      faults.add(
          new Fault(
              place + "product",
              "An organiser cannot replace the customers of \"" + organiser.product() + "\".",
              "Name a reserved product whose customers have a willingness to pay."));
    }
    checkRange(place + "fromPrice", organiser.fromPrice(), 0, Double.POSITIVE_INFINITY);
    checkRange(place + "factor", organiser.factor(), 0, Conditions.MAX_FACTOR);
    checkRange(place + "returnShare", organiser.returnShare(), 0, 1);
    checkRange(place + "fee", organiser.fee(), 0, Double.POSITIVE_INFINITY);
  }

  private void checkRange(String place, double value, double min, double max) {
    if (!Double.isFinite(value) || value < min || value > max) {
      String given = new SettingValue.Scalar(value).asText();
      faults.add(
          new Fault(
              place,
              given + " is out of range.",
              "Give a number " + Setting.range(min, max) + "."));
    }
  }
}
