package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.controls.Controls;
import farebox.engine.forecast.SeasonModel;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.model.Route;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Policy;
import farebox.engine.policy.baseline.CurrentPricesPolicy;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One night's pricing of a line. Once it is prepared, threads may ask it for any date. */
public final class NightlyPricing {

  /** An operator's own rules are exported as they stand. */
  private static final Set<String> UNGUARDED = Set.of(CurrentPricesPolicy.ID, LoadStepsPolicy.ID);

  private final Network network;
  private final String policy;
  private final Settings settings;
  private final SalesClock clock;
  private final LineDemand demand;
  private final Bookings bookings;
  private final Guards guards;
  private final List<Fault> notes = new ArrayList<>();

  /**
   * Learns the demand from a history that was read for the scenario's network.
   *
   * @throws InvalidInputException if the policy or a setting is unknown, or the sales have no
   *     prices
   */
  public NightlyPricing(
      Scenario base, SalesHistory history, PricingRequest request, Progress progress) {
    network = base.network();
    policy = request.policy();
    check(policy, request.settings());
    SeasonModel model = LineDemand.fit(base, history, request.model(), progress);
    clock =
        new SalesClock(network, LocalDays.dateTime(history.asOf()).atZone(request.zone()), model);
    demand = new LineDemand(base, history.events(), model, clock);
    bookings = new Bookings(history, network);
    guards =
        new Guards(
            UNGUARDED.contains(policy) ? GuardRails.NONE : request.rails(),
            network,
            bookings,
            history.asOf());
    notes.addAll(demand.notes());
    boolean readsSteps =
        policy.equals(LoadStepsPolicy.ID)
            && request.settings().entries().isEmpty()
            && model != null;
    settings = readsSteps ? readSteps(base, history) : request.settings();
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

  private Settings readSteps(Scenario base, SalesHistory history) {
    LoadSteps steps = LoadSteps.read(base, history);
    notes.add(
        0,
        new Fault(
            "policy",
            "Its steps were read off the sales. " + steps.inWords(),
            "Give it settings to use others."));
    return steps.settings();
  }

  /** What the sales leave open, and what stood in. */
  public List<Fault> notes() {
    return List.copyOf(notes);
  }

  /** The controls of so many travel dates, starting with that of the history's time. */
  public List<DateControls> dates(int days, Workers workers, Progress progress) {
    return dates(
        clock.today().datesUntil(clock.today().plusDays(days)).toList(), workers, progress);
  }

  /**
   * The controls of some travel dates. Asking for many at once is quicker, but changes nothing.
   *
   * @throws InvalidInputException if the policy does not apply to the demand that was learnt
   */
  public List<DateControls> dates(List<LocalDate> dates, Workers workers, Progress progress) {
    List<TravelDate> all = dates.stream().map(TravelDate::new).toList();
    List<Task> tasks = new ArrayList<>();
    for (int part = 0; part < demand.parts().size() && !all.isEmpty(); part++) {
      int datesEach = Planner.mayShare(policy, all.get(0).forecast.of(part)) ? all.size() : 1;
      for (int first = 0; first < all.size(); first += datesEach) {
        tasks.add(new Task(part, all.subList(first, first + datesEach)));
      }
    }
    var done = new AtomicInteger();
    double work = (double) demand.parts().size() * all.size();
    workers.forEach(
        tasks.size(),
        index -> {
          var planner = new Planner(policy, settings);
          for (TravelDate each : tasks.get(index).dates()) {
            each.price(tasks.get(index).part(), planner);
            progress.report(done.incrementAndGet() / work);
          }
        });
    return all.stream()
        .map(each -> new DateControls(each.date, new Controls(List.copyOf(each.fares))))
        .toList();
  }

  private record Task(int part, List<TravelDate> dates) {}

  /** One travel date's controls, which each part fills in for its own products. */
  private final class TravelDate {
    private final LocalDate date;
    private final LineDemand.OnDate forecast;
    private final List<List<Controls.Fare>> fares =
        new ArrayList<>(Collections.nCopies(network.products().size(), List.of()));

    TravelDate(LocalDate date) {
      this.date = date;
      forecast = demand.new OnDate(date);
    }

    void price(int index, Planner planner) {
      Part part = demand.parts().get(index);
      double[] daysLeft =
          Arrays.stream(part.products())
              .mapToDouble(product -> isOnSale(date, product) ? clock.daysLeft(date, product) : 0)
              .toArray();
      if (Arrays.stream(daysLeft).anyMatch(days -> days > 0)) {
        Controls own =
            new PartSolve(part, bookings.on(date), daysLeft)
                .controls(
                    planner,
                    forecast.of(index),
                    guardsOf(part, date, daysLeft),
                    clock.untilNextNight());
        for (int product = 0; product < daysLeft.length; product++) {
          fares.set(part.products()[product], own.byProduct().get(product));
        }
      }
    }
  }

  /** A seat needs every one of its services to run, and an unreserved ticket any. */
  private boolean isOnSale(LocalDate date, int product) {
    IntStream services = Arrays.stream(clock.servicesOf(product));
    IntPredicate runs = service -> demand.runs(date, service);
    return !clock.hasLeft(date, product)
        && (network.products().get(product).route() instanceof Route.Reserved
            ? services.allMatch(runs)
            : services.anyMatch(runs));
  }

  private List<ProductGuard> guardsOf(Part part, LocalDate date, double[] daysLeft) {
    List<ProductGuard> all = new ArrayList<>();
    for (int product : part.products()) {
      int service = clock.firstService(product);
      double days = daysLeft[all.size()];
      all.add(
          days == 0
              ? ProductGuard.NONE
              : guards.of(
                  demand.modelOf(service),
                  date,
                  product,
                  network.services().get(service).id(),
                  days));
    }
    return all;
  }
}
