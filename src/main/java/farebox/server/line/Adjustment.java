package farebox.server.line;

import com.fasterxml.jackson.annotation.JsonValue;
import farebox.engine.history.Event;
import farebox.engine.season.FareRule;
import farebox.engine.season.ServiceChange;
import farebox.format.run.ResultsJson;
import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** An event, a rule, or a change of seats, service or timetable, with who made it, when and why. */
@Entity
@DynamicUpdate
public class Adjustment extends IdentityEntity {

  /** What an adjustment is, with the record that says the rest. */
  public enum Kind {
    EVENT(Event.class),
    RULE(FareRule.class),
    SEATS(ServiceChange.Seats.class),
    EXTRA_SEATS(ServiceChange.ExtraSeats.class),
    NOT_RUNNING(ServiceChange.NotRunning.class),
    TIMETABLE(NewTimetable.class);

    private final Class<? extends Record> type;

    Kind(Class<? extends Record> type) {
      this.type = type;
    }

    static Kind of(Record content) {
      return Stream.of(values())
          .filter(kind -> kind.type.isInstance(content))
          .findFirst()
          .orElseThrow();
    }

    @JsonValue
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** From a travel date on, the line runs the network of the revision with this id. */
  public record NewTimetable(LocalDate firstDate, long revisionId) {}

  private long lineId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private byte[] content;
  private String description;
  private String reason;

  /** The upload that brought it. */
  private @Nullable Long uploadId;

  /** The upload that brought a newer version of it. */
  private @Nullable Long replacedBy;

  private Instant createdAt;
  private @Nullable String createdBy;
  private @Nullable Instant withdrawnAt;
  private @Nullable String withdrawnBy;

  protected Adjustment() {}

  public Adjustment(
      long lineId,
      Record content,
      String description,
      String reason,
      @Nullable Long uploadId,
      @Nullable String author,
      Instant now) {
    this.lineId = lineId;
    this.content = ResultsJson.write(content);
    this.description = description;
    this.reason = reason;
    this.uploadId = uploadId;
    kind = Kind.of(content);
    createdAt = now;
    createdBy = author;
  }

  /** A line's adjustments that have not been withdrawn, oldest first. */
  public static List<Adjustment> inForce(long line) {
    return list("lineId = ?1 and withdrawnAt is null order by id", line);
  }

  public void withdraw(@Nullable Long replacingUpload, @Nullable String author, Instant now) {
    replacedBy = replacingUpload;
    withdrawnAt = now;
    withdrawnBy = author;
  }

  public void restore() {
    replacedBy = null;
    withdrawnAt = null;
    withdrawnBy = null;
  }

  public long lineId() {
    return lineId;
  }

  public Kind kind() {
    return kind;
  }

  public Record content() {
    return ResultsJson.read(content, kind.type);
  }

  public String description() {
    return description;
  }

  public String reason() {
    return reason;
  }

  public @Nullable Long uploadId() {
    return uploadId;
  }

  public @Nullable Long replacedBy() {
    return replacedBy;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public @Nullable Instant withdrawnAt() {
    return withdrawnAt;
  }

  public @Nullable String withdrawnBy() {
    return withdrawnBy;
  }
}
