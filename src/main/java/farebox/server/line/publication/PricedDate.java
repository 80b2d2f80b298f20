package farebox.server.line.publication;

import com.fasterxml.jackson.annotation.JsonValue;
import farebox.engine.model.Network;
import farebox.engine.season.DateControls;
import farebox.engine.season.ServiceOutlook;
import farebox.server.departure.Departure;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One date of a publication, and whether its controls went out. They are those of its solve. */
@Entity
@DynamicUpdate
public class PricedDate extends PanacheEntityBase {

  /** What became of a date's controls. */
  public enum State {
    /** Other dates of its publication are still being priced. */
    PENDING,
    PUBLISHED,
    /** It waits for approval. */
    HELD,
    DECLINED,
    /** A later pricing came before the approval. */
    SUPERSEDED,
    SHADOW;

    @JsonValue
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Outlook(List<ServiceOutlook> services) {}

  @Id long solveId;

  long publicationId;
  long lineId;
  long departureId;
  long revisionId;
  LocalDate travelDate;

  /** The largest share by which a fare differs from the one that was on sale. */
  double largestChange;

  @Enumerated(EnumType.STRING)
  State state;

  @Nullable Long version;
  @Nullable Instant decidedAt;
  @Nullable String decidedBy;

  @Basic(fetch = FetchType.LAZY)
  private byte[] outlook;

  /**
   * With the next two, the forecast as it stood, by service of the network. Only queries read them.
   */
  int daysAhead;

  @Basic(fetch = FetchType.LAZY)
  double[] passengers;

  @Basic(fetch = FetchType.LAZY)
  double[] revenues;

  protected PricedDate() {}

  PricedDate(
      long solveId,
      Publication publication,
      Departure departure,
      Network network,
      DateControls priced,
      double largestChange) {
    this.solveId = solveId;
    this.largestChange = largestChange;
    publicationId = publication.id();
    lineId = publication.lineId;
    departureId = departure.id();
    revisionId = departure.revisionId();
    travelDate = priced.date();
    outlook = PackedJson.write(new Outlook(priced.services()));
    state = State.PENDING;
    daysAhead =
        (int)
            ChronoUnit.DAYS.between(
                LocalDate.ofInstant(publication.createdAt(), departure.rules().timeZone()),
                travelDate);
    passengers = byService(network, priced, ServiceOutlook::passengers);
    revenues = byService(network, priced, ServiceOutlook::revenue);
  }

  private static double[] byService(
      Network network, DateControls priced, ToDoubleFunction<ServiceOutlook> figure) {
    Map<String, Double> figures =
        priced.services().stream()
            .collect(Collectors.toMap(ServiceOutlook::service, figure::applyAsDouble));
    return network.services().stream()
        .mapToDouble(service -> figures.getOrDefault(service.id(), 0.0))
        .toArray();
  }

  void decide(State outcome, @Nullable String author, Instant now) {
    state = outcome;
    decidedBy = author;
    decidedAt = now;
  }

  public long solveId() {
    return solveId;
  }

  public long revisionId() {
    return revisionId;
  }

  public LocalDate date() {
    return travelDate;
  }

  public long publicationId() {
    return publicationId;
  }

  public double largestChange() {
    return largestChange;
  }

  public State state() {
    return state;
  }

  /** What each service was expected to do under these controls. It needs an open session. */
  public List<ServiceOutlook> outlook() {
    return PackedJson.read(outlook, Outlook.class).services();
  }
}
