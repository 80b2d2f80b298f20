package farebox.server.line;

import farebox.engine.experiment.Arm;
import farebox.engine.experiment.Assignment;
import farebox.engine.model.Network;
import farebox.engine.run.PolicyChoice;
import farebox.engine.season.BaselineArm;
import farebox.engine.season.ServiceDate;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Author;
import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A run of travel dates on which a baseline policy prices a random half of a line's departures. */
@Entity
@DynamicUpdate
public class PriceTest extends IdentityEntity {

  private long lineId;
  private long seed;
  private byte[] baseline;
  private String description;
  private LocalDate firstDate;
  private LocalDate lastDate;
  private Instant createdAt;
  private @Nullable String createdBy;
  private @Nullable Instant stoppedAt;
  private @Nullable String stoppedBy;

  protected PriceTest() {}

  /** The description says what the baseline does. */
  public PriceTest(
      long lineId,
      long seed,
      PolicyChoice baseline,
      String description,
      LocalDate firstDate,
      LocalDate lastDate,
      Instant now) {
    this.lineId = lineId;
    this.seed = seed;
    this.baseline = JsonOutput.compact(out -> RunRequestJson.write(out, baseline));
    this.description = description;
    this.firstDate = firstDate;
    this.lastDate = lastDate;
    createdAt = now;
    createdBy = Author.current();
  }

  /** A line's tests, newest first. */
  public static List<PriceTest> of(Line line) {
    return list("lineId = ?1 order by id desc", line.id());
  }

  /** The one test that still has dates to price, if any. */
  public static Optional<PriceTest> running(Line line, LocalDate today) {
    return of(line).stream().filter(test -> test.isRunning(today)).findFirst();
  }

  /** The departures that the running test leaves to its baseline; null if none runs. */
  public static @Nullable BaselineArm baseline(Line line, LocalDate today, Network network) {
    return running(line, today).map(test -> test.baseline(network)).orElse(null);
  }

  private BaselineArm baseline(Network network) {
    Set<ServiceDate> own =
        firstDate
            .datesUntil(lastDate.plusDays(1))
            .flatMap(
                date ->
                    network.services().stream().map(service -> new ServiceDate(service.id(), date)))
            .filter(each -> assignment().arm(each.service(), each.date()) == Arm.BASELINE)
            .collect(Collectors.toSet());
    return new BaselineArm(policy().id(), policy().settings(), own);
  }

  /**
   * Gives the dates that have not left back to the line's policy, and leaves them out of the test.
   */
  public void stop(LocalDate today, Instant now) {
    lastDate = today.minusDays(1);
    stoppedAt = now;
    stoppedBy = Author.current();
  }

  public boolean isRunning(LocalDate today) {
    return stoppedAt == null && !lastDate.isBefore(today);
  }

  public long lineId() {
    return lineId;
  }

  public Assignment assignment() {
    return new Assignment(seed);
  }

  public PolicyChoice policy() {
    return Document.read(baseline, RunRequestJson::policy);
  }

  public String description() {
    return description;
  }

  public LocalDate firstDate() {
    return firstDate;
  }

  public LocalDate lastDate() {
    return lastDate;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public @Nullable Instant stoppedAt() {
    return stoppedAt;
  }

  public @Nullable String stoppedBy() {
    return stoppedBy;
  }
}
