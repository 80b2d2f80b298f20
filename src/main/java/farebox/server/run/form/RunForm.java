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
import farebox.engine.validation.Limits;
import farebox.server.run.view.Baseline;
import farebox.server.web.FormDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The New run form, made from the catalogue. It keeps what was typed, right or wrong. */
public record RunForm(CompiledScenario scenario, FormDocument typed) {
  private static final String POLICY = "policy";
  private static final String STOP_WHEN_SURE = "stopWhenSure";
  private static final String BASELINE = "baseline";

  /** It applies to most scenarios, but no scenario says that it is how its operator sells. */
  private static final String RULE_OF_THUMB = "load-steps";

  /** Customers for each policy: a few seconds' work. */
  private static final double CUSTOMER_BUDGET = 1e7;

  private static final List<Integer> ROUND_REPLICATIONS = List.of(1000, 500, 200, 100, 50, 20);
  private static final int MIN_SUGGESTED = 10;

  /** Larger seeds would lose digits on their way through a {@code double}. */
  private static final long MAX_SEED = 999_999_999_999_999L;

  /** The policies of one family that apply to the scenario. */
  public record Group(String title, List<Option> options) {}

  /** A policy; its obstacle is empty if it applies. */
  public record Option(
      Description description, String obstacle, boolean ticked, List<Field> fields) {
    public String id() {
      return description.id();
    }

    boolean isAuto() {
      return id().equals(Catalogue.AUTO);
    }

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

  /** Auto against today's way, as a new run starts. */
  static RunForm autoAgainstToday(CompiledScenario scenario) {
    RunForm form = suggestedFor(scenario);
    form.typed.fill(POLICY, Catalogue.AUTO);
    return form.measuredFrom(Baseline.USUAL);
  }

  /** The form with the usual policies for the scenario ticked. */
  public static RunForm suggestedFor(CompiledScenario scenario) {
    List<String> policies =
        Catalogue.policies().stream().filter(Catalogue::isSuggested).map(Policy::id).toList();
    double affordable = CUSTOMER_BUDGET / scenario.expectedCustomers();
    int replications =
        ROUND_REPLICATIONS.stream()
            .filter(count -> count <= affordable)
            .findFirst()
            .orElse(MIN_SUGGESTED);
    RunForm form =
        repeating(scenario, "", RunRequest.of(policies, replications, RunRequest.DEFAULT_SEED));
    form.typed().fill(STOP_WHEN_SURE, "on");
    return form;
  }

  /** The form as it was filled in for an earlier run, as far as it has fields for that. */
  public static RunForm repeating(CompiledScenario scenario, String name, RunRequest request) {
    FormDocument typed =
        new FormDocument()
            .fill(POLICY, request.policies().stream().map(PolicyChoice::id).toArray(String[]::new))
            .fill("name", name)
            .fill("replications", Integer.toString(request.replications()))
            .fill("seed", Long.toString(request.seed()));
    Set<String> seen = new HashSet<>();
    for (PolicyChoice choice : request.policies()) {
      if (seen.add(choice.id())) {
        for (Settings.Entry entry : choice.settings().entries()) {
          typed.fill(choice.id() + "." + entry.name(), entry.value().asText());
        }
      }
    }
    ConditionsForm.write(request.conditions(), typed);
    return new RunForm(scenario, typed);
  }

  /**
   * Fills the baseline in. The usual one is a ticked rule of thumb, or else the likeliest that
   * applies.
   */
  RunForm measuredFrom(Baseline baseline) {
    List<String> applicable = applicable().stream().map(Option::id).toList();
    String usual =
        Baseline.TODAYS_WAYS.stream()
            .filter(applicable::contains)
            .filter(id -> !id.equals(RULE_OF_THUMB) || typed.values(POLICY).contains(id))
            .findFirst()
            .orElse(Catalogue.BASELINE);
    String label = baseline.label();
    typed.fill(BASELINE, label != null && applicable.contains(label) ? label : usual);
    typed.fill("timesAYear", Integer.toString(baseline.timesAYear()));
    return this;
  }

  /** Read it before {@link #request}, which then throws its faults with the others. */
  Baseline baseline() {
    return Baseline.USUAL.changedBy(typed);
  }

  /** What the baseline can be, today's ways first. */
  public List<Group> baselines() {
    Map<Boolean, List<Option>> byKind =
        applicable().stream()
            .collect(
                Collectors.partitioningBy(option -> Baseline.TODAYS_WAYS.contains(option.id())));
    return List.of(
        new Group("How you sell today", byKind.getOrDefault(true, List.of())),
        new Group("Other policies", byKind.getOrDefault(false, List.of())));
  }

  public Option auto() {
    return options().stream().filter(Option::isAuto).findFirst().orElseThrow();
  }

  /** How many policies are ticked besides Auto. */
  public long othersTicked() {
    return applicable().stream().filter(option -> option.ticked() && !option.isAuto()).count();
  }

  /** Whether it repeats a run that had a policy more than once, which only a script can ask. */
  public boolean dropsAPolicy() {
    List<String> ticked = typed.values(POLICY);
    return Set.copyOf(ticked).size() < ticked.size();
  }

  public String value(String field) {
    return typed.value(field).strip();
  }

  public boolean stopsWhenSure() {
    return !value(STOP_WHEN_SURE).isEmpty();
  }

  public ConditionsForm conditions() {
    return new ConditionsForm(scenario, typed);
  }

  public List<Group> groups() {
    return applicable().stream()
        .filter(option -> !option.isAuto())
        .collect(groupingBy(option -> option.description().family(), TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(family -> new Group(withoutAuthors(family.getKey().title()), family.getValue()))
        .toList();
  }

  private static String withoutAuthors(String family) {
    return family.replaceFirst(" \\(.*\\)$", "");
  }

  public List<Option> ruledOut() {
    return options().stream().filter(option -> !option.obstacle().isEmpty()).toList();
  }

  private List<Option> applicable() {
    return options().stream().filter(option -> option.obstacle().isEmpty()).toList();
  }

  private List<Option> options() {
    List<String> ticked = typed.values(POLICY);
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
        key,
        setting,
        typed.field(key, setting.label(), setting.defaultValue().asText()).text().strip());
  }

  /**
   * What the form asks for.
   *
   * @throws InvalidInputException with the faults of its fields, named as the form names them
   */
  public RunRequest request() {
    List<Fault> faults = new ArrayList<>();
    List<PolicyChoice> choices =
        applicable().stream()
            .filter(option -> option.ticked() || option.id().equals(typed.value(BASELINE)))
            .map(option -> choice(option, faults))
            .toList();
    int replications =
        (int) typed.field("replications", "Replications").whole(1, Limits.REPLICATIONS);
    long seed = typed.field("seed", "Seed").whole(-MAX_SEED, MAX_SEED);
    Conditions conditions = conditions().read();
    faults.addAll(typed.faults());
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
}
