package farebox.server.run.form;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.policy.Policy;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.engine.validation.Wording;
import farebox.format.table.TypedNumber;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The New run form, made from the catalogue. It keeps what was typed, right or wrong. */
public record RunForm(CompiledScenario scenario, MultivaluedMap<String, String> typed) {
  private static final String POLICY = "policy";

  /** Customers for each policy: a few seconds' work. */
  private static final double CUSTOMER_BUDGET = 1e7;

  private static final List<Integer> ROUND_REPLICATIONS = List.of(1000, 500, 200, 100, 50, 20);
  private static final int MIN_SUGGESTED = 10;

  /** The policies of one family that apply to the scenario. */
  public record Group(String title, List<Option> options) {}

  /** A policy; its obstacle is empty if it applies. */
  public record Option(
      Description description, String obstacle, boolean ticked, List<Field> fields) {
    public boolean isChanged() {
      return fields.stream().anyMatch(Field::isChanged);
    }
  }

  /** The field of one setting. */
  public record Field(String key, Setting<?> setting, String value) {
    public boolean isFlag() {
      return setting.type() == Setting.Type.BOOLEAN;
    }

    boolean isChanged() {
      return !value.equals(setting.defaultValue().asText());
    }
  }

  /** The form as it first appears. */
  public static RunForm suggestedFor(CompiledScenario scenario) {
    var typed = new MultivaluedHashMap<String, String>();
    Catalogue.policies().stream()
        .filter(Policy::suggested)
        .forEach(policy -> typed.add(POLICY, policy.id()));
    double affordable = CUSTOMER_BUDGET / scenario.expectedCustomers();
    int replications =
        ROUND_REPLICATIONS.stream()
            .filter(count -> count <= affordable)
            .findFirst()
            .orElse(MIN_SUGGESTED);
    typed.add("replications", Integer.toString(replications));
    typed.add("seed", Long.toString(RunRequest.DEFAULT_SEED));
    return new RunForm(scenario, typed);
  }

  /** The form as it was filled in for an earlier run, as far as it has fields for that. */
  public static RunForm repeating(CompiledScenario scenario, String name, RunRequest request) {
    var typed = new MultivaluedHashMap<String, String>();
    for (PolicyChoice choice : request.policies()) {
      if (!typed.getOrDefault(POLICY, List.of()).contains(choice.id())) {
        choice
            .settings()
            .entries()
            .forEach(entry -> typed.add(choice.id() + "." + entry.name(), entry.value().asText()));
      }
      typed.add(POLICY, choice.id());
    }
    typed.add("name", name);
    typed.add("replications", Integer.toString(request.replications()));
    typed.add("seed", Long.toString(request.seed()));
    ConditionsForm.write(request.conditions(), typed);
    return new RunForm(scenario, typed);
  }

  /** Whether it repeats a run that had a policy more than once, which only a script can ask. */
  public boolean dropsAPolicy() {
    List<String> ticked = typed.getOrDefault(POLICY, List.of());
    return Set.copyOf(ticked).size() < ticked.size();
  }

  public String value(String field) {
    return Objects.requireNonNullElse(typed.getFirst(field), "").strip();
  }

  public ConditionsForm conditions() {
    return new ConditionsForm(this);
  }

  public List<Group> groups() {
    return applicable().stream()
        .collect(groupingBy(option -> option.description().family(), TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(family -> new Group(family.getKey().title(), family.getValue()))
        .toList();
  }

  public List<Option> ruledOut() {
    return options().stream().filter(option -> !option.obstacle().isEmpty()).toList();
  }

  private List<Option> applicable() {
    return options().stream().filter(option -> option.obstacle().isEmpty()).toList();
  }

  private List<Option> options() {
    List<String> ticked = typed.getOrDefault(POLICY, List.of());
    return Catalogue.policies().stream()
        .map(
            policy ->
                new Option(
                    policy.description(),
                    policy.obstacle(scenario).orElse(""),
                    ticked.contains(policy.id()),
                    policy.description().settings().stream()
                        .map(setting -> field(policy, setting))
                        .toList()))
        .toList();
  }

  private Field field(Policy policy, Setting<?> setting) {
    String key = policy.id() + "." + setting.name();
    return new Field(
        key, setting, typed.containsKey(key) ? value(key) : setting.defaultValue().asText());
  }

  /**
   * What the form asks for.
   *
   * @throws InvalidInputException with the faults of its fields, named as the form names them
   */
  public RunRequest request() {
    List<Fault> faults = new ArrayList<>();
    List<PolicyChoice> choices =
        applicable().stream().filter(Option::ticked).map(option -> choice(option, faults)).toList();
    int replications = (int) whole("replications", 9, faults);
    long seed = whole("seed", 15, faults);
    Conditions conditions = conditions().read(faults);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return new RunRequest(choices, replications, seed, conditions);
  }

  private static PolicyChoice choice(Option option, List<Fault> faults) {
    var settings =
        new Settings(
            option.fields().stream()
                .filter(Field::isChanged)
                .map(
                    field ->
                        new Settings.Entry(
                            field.setting().name(), new SettingValue.Text(field.value())))
                .toList());
    Description policy = option.description();
    faults.addAll(settings.faults(policy, policy.name()));
    return new PolicyChoice(policy.id(), policy.id(), settings);
  }

  private long whole(String field, int digits, List<Fault> faults) {
    String text = value(field);
    double number = TypedNumber.whole(text).orElse(Double.NaN);
    if (Math.abs(number) < Math.pow(10, digits)) {
      return (long) number;
    }
    faults.add(
        new Fault(
            field,
            Wording.quoted(text) + " cannot be used.",
            "Give a whole number of up to " + digits + " digits."));
    return 0;
  }
}
