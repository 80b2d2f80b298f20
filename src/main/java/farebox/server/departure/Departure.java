package farebox.server.departure;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.ClosingTimes;
import farebox.engine.live.FixedCoaches;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.OfferRules;
import farebox.engine.live.Pins;
import farebox.engine.live.Seats;
import farebox.engine.model.Network;
import farebox.engine.run.PolicyChoice;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import farebox.format.run.RunRequestJson;
import farebox.server.database.IdentityEntity;
import farebox.server.scenario.Revision;
import io.vertx.core.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A scenario's revision and a policy, tied to a date. Lock it before any change. */
@Entity
@DynamicUpdate
public class Departure extends IdentityEntity {

  @ManyToOne(optional = false, fetch = FetchType.LAZY)
  private Revision revision;

  /** Mapped twice, so that a booking or an offer need not load the revision. */
  @Column(name = "revision_id", insertable = false, updatable = false)
  private long revisionId;

  private String name;
  private byte[] policy;
  private Instant departsAt;
  private Instant createdAt;
  private @Nullable String createdBy;
  private String pins;
  private String coaches;
  private double[] published;
  private int[] capacities;
  private @Nullable Long seriesId;
  private @Nullable Long lineId;
  private @Nullable LocalDate travelDate;

  /** The rank of its {@link Attention}, for the database to sort by. */
  @SuppressWarnings("UnusedVariable")
  private int urgency;

  @Embedded private SolveRules rules;
  @Embedded private SalesTotals sales;
  @Embedded private SolveSchedule schedule;
  @Embedded private SalesPerformance performance;

  protected Departure() {}

  private Departure(Revision revision, Instant departsAt, SolveRules rules, Instant now) {
    this.revision = revision;
    this.departsAt = departsAt;
    this.rules = rules;
    revisionId = revision.id();
    name = revision.name();
    policy = new byte[0];
    createdAt = now;
    pins = Json.encode(Pins.NONE);
    coaches = Json.encode(FixedCoaches.NONE);
    published = new double[0];
    capacities = new int[0];
    sales = new SalesTotals(revision.network().products());
    performance = SalesPerformance.UNKNOWN;
    schedule = new SolveSchedule();
    schedule.scheduleAt(rules.scheduledAfter(now));
  }

  static Departure standAlone(
      Revision revision,
      DepartureRequest asked,
      Instant departsAt,
      @Nullable String author,
      Instant now) {
    var departure = new Departure(revision, departsAt, asked.rules(), now);
    departure.createdBy = author;
    departure.setName(asked.name());
    departure.setPolicy(asked.policy());
    return departure;
  }

  /**
   * One date of a line, on a revision's network. It departs when its last product goes off sale.
   */
  public static Departure ofLine(
      long lineId,
      LocalDate date,
      Revision revision,
      Network network,
      String name,
      PolicyChoice policy,
      ZoneId zone,
      Instant now) {
    Instant last = new ClosingTimes(network).last(date, zone);
    var departure = new Departure(revision, last, SolveRules.ofLine(zone), now);
    departure.lineId = lineId;
    departure.travelDate = date;
    departure.setName(name);
    departure.setPolicy(policy);
    return departure;
  }

  void joinSeries(Departure first) {
    seriesId = first.id();
  }

  /** Null unless it was made with others, for a range of days. */
  @Nullable Long seriesId() {
    return seriesId;
  }

  /** A blank name stands for the scenario's. */
  public void setName(String changed) {
    name = changed.isBlank() ? revision.name() : changed.strip();
  }

  public void setPolicy(PolicyChoice changed) {
    policy = JsonOutput.compact(out -> RunRequestJson.write(out, changed));
  }

  /** The seats by resource on this date; empty for the network's. Then call {@link Plans#watch}. */
  public void setCapacities(int[] byResource) {
    capacities = byResource.clone();
  }

  /** Moves to a revision with the same network. */
  public void moveTo(Revision newer) {
    revision = newer;
    revisionId = newer.id();
  }

  /**
   * Moves a line's departure to another network, with that network's seats. Products that it still
   * has keep their pins, and their fares until the next table is published.
   *
   * @param tickets by product of the new network
   */
  public void changeTimetable(Revision other, Network network, int[] tickets) {
    moveTo(other);
    departsAt =
        new ClosingTimes(network).last(Objects.requireNonNull(travelDate), rules.timeZone());
    capacities = new int[0];
    sales.setTickets(tickets);
    setPins(pins().within(network));
  }

  public void changeRules(SolveRules changed, Instant now) {
    rules = changed;
    schedule.scheduleAt(rules.scheduledAfter(now));
  }

  public void setPins(Pins changed) {
    pins = Json.encode(changed);
  }

  public void setCoaches(FixedCoaches changed) {
    coaches = Json.encode(changed);
  }

  /** By product, the prices below which none may be offered from now on. */
  public void publish(double[] prices) {
    published = prices.clone();
  }

  public void startSolve(long solve, Instant now) {
    schedule.start(solve, rules.scheduledAfter(now));
  }

  public void solved(long solve, LoadForecast loadForecast) {
    schedule.succeed(solve);
    setPerformance(performance.withoutSurge().withForecast(loadForecast));
  }

  public void failSolve(String reason, Instant now) {
    schedule.fail(reason, now);
    setPerformance(performance.withoutSurge());
  }

  void setPerformance(SalesPerformance found) {
    performance = found;
    urgency = attention().map(reason -> List.of(Attention.values()).indexOf(reason) + 1).orElse(0);
  }

  public Optional<Attention> attention() {
    return performance.attention(schedule.failure() != null);
  }

  /** Whether a solve is under way, or due. */
  public boolean isSolving(Instant now) {
    return !time().isOver(now) && (schedule.running() != null || schedule.due(now).isPresent());
  }

  public SaleStatus status(Instant now) {
    if (time().isOver(now)) {
      return SaleStatus.DEPARTED;
    }
    if (schedule.solved() != null) {
      return SaleStatus.ON_SALE;
    }
    if (schedule.failure() != null) {
      return SaleStatus.FAILED;
    }
    return lineId == null || schedule.isWanted() ? SaleStatus.SOLVING : SaleStatus.NOT_OPEN;
  }

  public Seats seats(CompiledScenario scenario) {
    return new Seats(scenario.supply(), sales.tickets(), coaches(), capacities);
  }

  public OfferRules offerRules(CompiledScenario scenario) {
    return new OfferRules(scenario, pins(), performance.surging(), rules.surgeMarkup(), published);
  }

  /** Null for a stand-alone departure. */
  public @Nullable Long lineId() {
    return lineId;
  }

  /** Null for a stand-alone departure. */
  public @Nullable LocalDate travelDate() {
    return travelDate;
  }

  public int[] capacities() {
    return capacities.clone();
  }

  public Revision revision() {
    return revision;
  }

  public long revisionId() {
    return revisionId;
  }

  public String name() {
    return name;
  }

  public PolicyChoice policy() {
    return Document.read(policy, RunRequestJson::policy);
  }

  public DepartureTime time() {
    return new DepartureTime(departsAt);
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public Pins pins() {
    return Json.decodeValue(pins, Pins.class);
  }

  public FixedCoaches coaches() {
    return Json.decodeValue(coaches, FixedCoaches.class);
  }

  public SolveRules rules() {
    return rules;
  }

  public SalesTotals sales() {
    return sales;
  }

  public SolveSchedule schedule() {
    return schedule;
  }

  public SalesPerformance performance() {
    return performance;
  }
}
