package farebox.server.scenario;

import farebox.engine.model.Fault;
import farebox.engine.model.Scenario;
import farebox.format.scenario.ForecastJson;
import farebox.format.scenario.ScenarioFile;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A scenario as it was saved once: a stored network and a forecast. It never changes. */
@Entity
@Immutable
public class Revision extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne(optional = false)
  private StoredScenario scenario;

  private int number;
  private String name;
  private @Nullable String description;
  private String currency;

  @ManyToOne(optional = false)
  private StoredNetwork network;

  @Basic(fetch = FetchType.LAZY)
  private byte[] forecast;

  private double customers;
  private List<String> warnings;
  private Instant createdAt;
  private @Nullable String createdBy;

  protected Revision() {}

  /** The scenario's next revision. */
  Revision(StoredScenario scenario, ScenarioFile file, @Nullable String author, Instant now) {
    Scenario content = file.scenario();
    this.scenario = scenario;
    number = scenario.nextRevision();
    name = content.name();
    description = content.description();
    currency = content.currency();
    network = StoredNetwork.holding(content.network());
    forecast = ForecastJson.write(content.forecast());
    customers =
        content.forecast().segments().stream()
            .flatMap(segment -> segment.arrivals().stream())
            .mapToDouble(Double::doubleValue)
            .sum();
    warnings = file.warnings().stream().map(Fault::toString).toList();
    createdAt = now;
    createdBy = author;
  }

  /** The network and the forecast are parsed in parallel, since a page is waiting for them. */
  Scenario content() {
    byte[] stored = forecast;
    var demand = CompletableFuture.supplyAsync(() -> ForecastJson.read(stored));
    return new Scenario(name, description, currency, network.content(), demand.join());
  }

  public long id() {
    return id;
  }

  public StoredScenario scenario() {
    return scenario;
  }

  /** Counts from 1 within its scenario. */
  public int number() {
    return number;
  }

  /** The number of the revision before it; the first gives its own. */
  public int previousNumber() {
    return Math.max(1, number - 1);
  }

  public boolean isLatest() {
    return number == scenario.latestRevision();
  }

  public String name() {
    return name;
  }

  public @Nullable String description() {
    return description;
  }

  public String currency() {
    return currency;
  }

  public StoredNetwork network() {
    return network;
  }

  /** The expected customers, buyers or not. */
  public double customers() {
    return customers;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** The name of the account that made it, if one did. */
  public @Nullable String createdBy() {
    return createdBy;
  }
}
