package farebox.server.departure;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.FixedCoaches;
import farebox.engine.live.LoadForecast;
import farebox.engine.live.OfferRules;
import farebox.engine.live.Pins;
import farebox.engine.live.Seats;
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
import java.util.List;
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

  /** The rank of its {@link Attention}, for the database to sort by. */
  @SuppressWarnings("UnusedVariable")
  private int urgency;

  @Embedded private SolveRules rules;
  @Embedded private Sales sales;
  @Embedded private SolveSchedule schedule;
  @Embedded private SalesPerformance performance;

  protected Departure() {}

  Departure(
      Revision revision,
      DepartureRequest asked,
      Instant departsAt,
      @Nullable String author,
      Instant now) {
    this.revision = revision;
    this.departsAt = departsAt;
    revisionId = revision.id();
    name = asked.name().isBlank() ? revision.name() : asked.name().strip();
    policy = JsonOutput.compact(out -> RunRequestJson.write(out, asked.policy()));
    createdAt = now;
    createdBy = author;
    pins = Json.encode(Pins.NONE);
    coaches = Json.encode(FixedCoaches.NONE);
    published = new double[0];
    rules = asked.rules();
    sales = new Sales(revision.network().products());
    performance = SalesPerformance.UNKNOWN;
    schedule = new SolveSchedule();
    schedule.scheduleAt(rules.scheduledAfter(now));
  }

  public void moveTo(Revision newer) {
    revision = newer;
    revisionId = newer.id();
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

  public void solved(LoadForecast loadForecast, double nextCheckpoint) {
    schedule.succeed(time().when(nextCheckpoint));
    setPerformance(performance.withoutSurge().withForecast(loadForecast));
  }

  public void failSolve(String reason, Instant now) {
    schedule.fail(reason, now);
    setPerformance(performance.withoutSurge());
  }

  public void stopSolving() {
    schedule.close();
  }

  void setPerformance(SalesPerformance found) {
    performance = found;
    urgency = attention().map(reason -> List.of(Attention.values()).indexOf(reason) + 1).orElse(0);
  }

  public Optional<Attention> attention() {
    return schedule.failure() == null ? performance.attention() : Optional.of(Attention.FAILED);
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
    return schedule.failure() == null ? SaleStatus.SOLVING : SaleStatus.FAILED;
  }

  public Seats seats(CompiledScenario scenario) {
    return new Seats(scenario.supply(), sales.tickets(), coaches());
  }

  public OfferRules offerRules(CompiledScenario scenario) {
    return new OfferRules(scenario, pins(), performance.surging(), rules.surgeMarkup(), published);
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

  public Sales sales() {
    return sales;
  }

  public SolveSchedule schedule() {
    return schedule;
  }

  public SalesPerformance performance() {
    return performance;
  }
}
