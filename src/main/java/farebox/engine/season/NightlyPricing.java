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
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** One night's pricing of a line. Once it is prepared, threads may ask it for any date. */
public final class NightlyPricing {

  private final Scenario base;
  private final SalesHistory history;
  private final PricingRequest request;
  private final @Nullable SeasonModel model;
  private final DatePricing.Night night;
  private final ConfiguredPolicy policy;
  private final ConfiguredPolicy baseline;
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
    this.request = request;
    this.model = model;
    Network network = base.network();
    var clock =
        new SalesClock(network, LocalDays.dateTime(history.asOf()).atZone(request.zone()), model);
    var bookings = new BookingsOnHand(history, network, clock.firstDateOnSale());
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
    BaselineArm test = request.baseline();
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

  private ConfiguredPolicy choose(String place, String id, Settings settings) {
    if (!id.equals(LoadStepsPolicy.ID) || !settings.entries().isEmpty() || model == null) {
      return new ConfiguredPolicy(id, settings);
    }
    LoadSteps steps = LoadSteps.read(base, history);
    notes.add(
        new Fault(
            place,
            "Its steps were read off the sales. " + steps.inWords(),
            "Give it settings to use others."));
    return new ConfiguredPolicy(id, steps.settings());
  }

  /** What the sales leave open, what stood in, and what was left out. */
  public List<Fault> notes() {
    return List.copyOf(notes);
  }

  /** The demand that was learnt; empty if there were too few sales. */
  public Optional<SeasonModel> model() {
    return Optional.ofNullable(model);
  }

  public PricingRequest request() {
    return request;
  }

  DatePricing.Night night() {
    return night;
  }

  /** So many travel dates, starting with that of the history's time. */
  public List<LocalDate> nextDates(int days) {
    LocalDate today = night.clock().today();
    return today.datesUntil(today.plusDays(days)).toList();
  }

  /** The controls and the outlook of the {@link #nextDates}. */
  public List<DateControls> dates(int days, Workers workers, Progress progress) {
    return dates(nextDates(days), workers, progress);
  }

  /**
   * The controls and the outlook of some travel dates. Asking for many at once is quicker, but
   * changes nothing.
   *
   * @throws InvalidInputException if a policy does not apply to the demand that was learnt
   */
  public List<DateControls> dates(List<LocalDate> dates, Workers workers, Progress progress) {
    return price(dates, Detail.VEHICLES, (date, part) -> true, workers, progress);
  }

  /** The same controls without an outlook, which is quicker. */
  public List<DateControls> controls(List<LocalDate> dates, Workers workers, Progress progress) {
    return price(dates, Detail.CONTROLS, (date, part) -> true, workers, progress);
  }

  /** A part that is not wanted on a date has neither fares nor an outlook there. */
  List<DateControls> price(
      List<LocalDate> dates,
      Detail detail,
      BiPredicate<LocalDate, Part> wanted,
      Workers workers,
      Progress progress) {
    List<DatePricing> all = dates.stream().map(date -> new DatePricing(night, date)).toList();
    List<Task> tasks = new ArrayList<>();
    for (int index = 0; index < night.demand().parts().size(); index++) {
      Part part = night.demand().parts().get(index);
      tasks.addAll(
          tasks(index, all.stream().filter(one -> wanted.test(one.date(), part)).toList()));
    }
    var done = new AtomicInteger();
    double work = tasks.stream().mapToInt(task -> task.dates().size()).sum();
    workers.forEach(
        tasks.size(),
        index -> {
          Task task = tasks.get(index);
          var usual = new Planner(policy);
          var other = new Planner(baseline);
          for (DatePricing date : task.dates()) {
            date.price(task.part(), detail, each -> byBaseline.contains(each) ? other : usual);
            progress.report(done.incrementAndGet() / work);
          }
        });
    return all.stream().map(DatePricing::result).toList();
  }

  private List<Task> tasks(int part, List<DatePricing> dates) {
    if (dates.isEmpty() || !Planner.mayShare(policy.id(), dates.get(0).demandOf(part))) {
      return dates.stream().map(date -> new Task(part, List.of(date))).toList();
    }
    Comparator<DatePricing> byLevel =
        Comparator.comparingDouble(date -> date.demandOf(part).level());
    return List.of(new Task(part, dates.stream().sorted(byLevel).toList()));
  }
}
