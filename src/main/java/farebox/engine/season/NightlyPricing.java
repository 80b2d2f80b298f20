package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Policy;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One night's pricing of a line. Once it is prepared, threads may ask it for any date. */
public final class NightlyPricing {

  private final Scenario base;
  private final SalesHistory history;
  private final @Nullable SeasonModel model;
  private final DatePricing.Night night;
  private final PolicyChoice policy;
  private final PolicyChoice baseline;
  private final Set<ServiceDate> byBaseline;
  private final List<Fault> notes = new ArrayList<>();

  /** Some of one part's dates, which share a planner. */
  private record Task(int part, List<DatePricing> dates) {}

  /**
   * Learns the demand from a history that was read for the scenario's network.
   *
   * @throws InvalidInputException if a policy or a setting is unknown, or the sales have no prices
   */
  public NightlyPricing(
      Scenario base, SalesHistory history, PricingRequest request, Progress progress) {
    this(base, history, request, fit(base, history, request, progress));
  }

  private NightlyPricing(
      Scenario base, SalesHistory history, PricingRequest request, @Nullable SeasonModel model) {
    this.base = base;
    this.history = history;
    this.model = model;
    Network network = base.network();
    var clock =
        new SalesClock(network, LocalDays.dateTime(history.asOf()).atZone(request.zone()), model);
    var bookings = new Bookings(history, network, clock.firstDateOnSale());
    night =
        new DatePricing.Night(
            network,
            clock,
            new LineDemand(base, history.events(), model, clock),
            bookings,
            new Guards(request.rails(), network, bookings, history.asOf()),
            new RuleBook(network, request.rules()),
            request.changes());
    policy = choose("policy", request.policy(), request.settings());
    Baseline test = request.baseline();
    baseline = test == null ? policy : choose("baseline", test.policy(), test.settings());
    byBaseline = test == null ? Set.of() : test.serviceDates();
    notes.addAll(night.demand().notes());
    notes.addAll(night.rules().notes());
    request.changes().stream()
        .flatMap(change -> ServiceChanges.faultIn(change, network).stream())
        .map(fault -> new Fault("changes", fault.cause(), "That change was left out."))
        .forEach(notes::add);
  }

  private static @Nullable SeasonModel fit(
      Scenario base, SalesHistory history, PricingRequest request, Progress progress) {
    check(request);
    return LineDemand.fit(
        base, ServiceChanges.withDaysOff(history, request.changes()), request, progress);
  }

  private static void check(PricingRequest request) {
    check(request.policy(), request.settings());
    if (request.baseline() != null) {
      check(request.baseline().policy(), request.baseline().settings());
    }
  }

  /** Refuses a choice that no scenario could make right, so call it before reading the sales. */
  public static void check(String policy, Settings settings) {
    Policy known =
        Catalogue.policy(policy)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "policy",
                        "There is no " + Wording.quoted(policy) + ".",
                        Spelling.remedy(
                            policy, Catalogue.policies().stream().map(Policy::id).toList())));
    List<Fault> faults = settings.faults(known.description(), "policy.settings");
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  /**
   * The same night under another request, without fitting the demand again, as for the preview of a
   * rule. The request's settings of the model and its days without service must be as they were.
   */
  public NightlyPricing with(PricingRequest other) {
    check(other);
    return new NightlyPricing(base, history, other, model);
  }

  private PolicyChoice choose(String place, String id, Settings settings) {
    if (!id.equals(LoadStepsPolicy.ID) || !settings.entries().isEmpty() || model == null) {
      return new PolicyChoice(id, settings);
    }
    LoadSteps steps = LoadSteps.read(base, history);
    notes.add(
        new Fault(
            place,
            "Its steps were read off the sales. " + steps.inWords(),
            "Give it settings to use others."));
    return new PolicyChoice(id, steps.settings());
  }

  /** What the sales leave open, what stood in, and what was left out. */
  public List<Fault> notes() {
    return List.copyOf(notes);
  }

  /** The demand that was learnt; empty if there were too few sales. */
  public Optional<SeasonModel> model() {
    return Optional.ofNullable(model);
  }

  /** The controls of so many travel dates, starting with that of the history's time. */
  public List<DateControls> dates(int days, Workers workers, Progress progress) {
    LocalDate today = night.clock().today();
    return dates(today.datesUntil(today.plusDays(days)).toList(), workers, progress);
  }

  /**
   * The controls of some travel dates. Asking for many at once is quicker, but changes nothing.
   *
   * @throws InvalidInputException if a policy does not apply to the demand that was learnt
   */
  public List<DateControls> dates(List<LocalDate> dates, Workers workers, Progress progress) {
    List<DatePricing> all = dates.stream().map(date -> new DatePricing(night, date)).toList();
    List<Task> tasks = tasks(all);
    var done = new AtomicInteger();
    double work = (double) night.demand().parts().size() * all.size();
    workers.forEach(
        tasks.size(),
        index -> {
          var usual = new Planner(policy);
          var other = new Planner(baseline);
          for (DatePricing date : tasks.get(index).dates()) {
            date.price(tasks.get(index).part(), each -> byBaseline.contains(each) ? other : usual);
            progress.report(done.incrementAndGet() / work);
          }
        });
    return all.stream().map(DatePricing::result).toList();
  }

  private List<Task> tasks(List<DatePricing> dates) {
    List<Task> tasks = new ArrayList<>();
    for (int index = 0; index < night.demand().parts().size() && !dates.isEmpty(); index++) {
      int part = index;
      if (Planner.mayShare(policy.id(), dates.get(0).demandOf(part))) {
        Comparator<DatePricing> byLevel =
            Comparator.comparingDouble(date -> date.demandOf(part).level());
        tasks.add(new Task(part, dates.stream().sorted(byLevel).toList()));
      } else {
        dates.forEach(date -> tasks.add(new Task(part, List.of(date))));
      }
    }
    return tasks;
  }
}
