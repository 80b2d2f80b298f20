package farebox.server.departure.override;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.PolicyChoice;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Author;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.SolveCause;
import farebox.server.departure.SolveRules;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.stream.Stream;

/** Applies an analyst's overrides. Each is recorded with its reason, and is followed by a solve. */
@ApplicationScoped
public class Overrides {
  private final Departures departures;
  private final Scenarios scenarios;
  private final Clock clock;

  Overrides(Departures departures, Scenarios scenarios, Clock clock) {
    this.departures = departures;
    this.scenarios = scenarios;
    this.clock = clock;
  }

  /**
   * Applies the override that a JSON body or a form describes.
   *
   * @throws InvalidInputException with every fault, and then nothing has changed
   */
  @Transactional
  public OverrideSummary apply(long id, Node request) {
    Departure departure = departures.lockedOnSale(id);
    CompiledScenario scenario = departures.scenario(departure.revisionId());
    var document = new Document(request);
    Action action = actionOf(document);
    if (!action.concernsProduct()) {
      Departures.requireStandAlone(departure);
    }
    Fields fields = document.top().fields(action.fields());
    String reason = reason(fields.get("reason"));
    var products = new ProductOverrides(departure, scenario, document);
    var coaches = new CoachOverrides(departure, scenario, document);
    String description =
        switch (action) {
          case PIN -> products.pin(fields);
          case CLOSE -> products.close(fields);
          case RELEASE -> products.release(fields);
          case FIX_COACHES -> coaches.fix(fields);
          case FREE_COACHES -> coaches.free(fields);
          case FORECAST -> moveForecast(departure, fields, document);
          case RULES -> changeRules(departure, fields, document);
        };
    var entry = new AuditEntry(id, action, description, reason, Author.current(), clock.instant());
    entry.persist();
    departures.requestSolve(departure, SolveCause.OVERRIDE);
    return OverrideSummary.of(entry);
  }

  private static Action actionOf(Document document) {
    Value given = document.top().entries().get("action");
    document.throwFaults();
    String word = given != null && given.node() instanceof Node.Text text ? text.value() : "";
    return Action.named(word)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "action",
                    "It is missing, or is no action.",
                    Spelling.remedy(word, Stream.of(Action.values()).map(Action::word).toList())));
  }

  private static String reason(Value value) {
    String reason = RunRequestJson.name(value).strip();
    if (reason.isEmpty()) {
      value.faultOfText("is no reason.", "Say why, for those who read the audit trail.");
    }
    return reason;
  }

  private String changeRules(Departure departure, Fields fields, Document document) {
    SolveRules rules = departure.rules().changedBy(fields);
    document.throwFaults();
    departure.changeRules(rules, clock.instant());
    return "Changed the rules. " + rules.inWords();
  }

  /** Bookings and published prices are kept by product, so the network must be the same. */
  private String moveForecast(Departure departure, Fields fields, Document document) {
    Revision old = departure.revision();
    long id = fields.get("scenario").orElse(old.scenario().id(), Value::id);
    Value number = fields.get("revision");
    Integer wanted = number.optional(given -> (int) given.whole(1, Integer.MAX_VALUE));
    document.throwFaults();
    Revision newer = scenarios.revision(id, wanted);
    String name = "revision %d of %s".formatted(newer.number(), Wording.quoted(newer.name()));
    if (newer.id() == old.id()) {
      number.fault("The departure is on " + name + " already.", "Save a newer forecast first.");
    } else if (newer.network().id() != old.network().id()
        || !newer.currency().equals(old.currency())) {
      number.fault(
          "The trains, products or currency of " + name + " are not those on sale.",
          "Choose a revision that differs only in its forecast.");
    }
    document.throwFaults();
    PolicyChoice policy = departure.policy();
    Catalogue.requirePolicy(policy.id(), policy.settings(), scenarios.content(newer), "revision");
    departure.moveTo(newer);
    return "Moved to the forecast of " + name + ".";
  }
}
