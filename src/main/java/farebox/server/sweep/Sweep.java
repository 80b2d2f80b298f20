package farebox.server.sweep;

import farebox.engine.run.RunRequest;
import farebox.engine.sweep.Parameter;
import farebox.engine.sweep.SweepRequest;
import farebox.format.run.NameAndNotes;
import farebox.format.run.RunRequestJson;
import farebox.server.scenario.Revision;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** What a sweep was asked. How far it is, and what it found, follow from its runs. */
@Entity
@DynamicUpdate
public class Sweep extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne(optional = false)
  private Revision revision;

  private String name;
  private String notes;

  @Enumerated(EnumType.STRING)
  private Parameter parameter;

  private byte[] request;
  private @Nullable String createdBy;
  private Instant createdAt;

  protected Sweep() {}

  Sweep(Revision revision, String name, SweepRequest asked, @Nullable String author, Instant now) {
    this.revision = revision;
    this.name = name;
    notes = "";
    parameter = asked.parameter();
    request = RunRequestJson.write(asked.run());
    createdBy = author;
    createdAt = now;
  }

  void describe(NameAndNotes caption) {
    name = Objects.requireNonNullElse(caption.name(), name);
    notes = Objects.requireNonNullElse(caption.notes(), notes);
  }

  public long id() {
    return id;
  }

  public Revision revision() {
    return revision;
  }

  public String name() {
    return name;
  }

  public String notes() {
    return notes;
  }

  public Parameter parameter() {
    return parameter;
  }

  /** What its runs were asked, before the parameter was varied. */
  public RunRequest request() {
    return RunRequestJson.read(request).request();
  }

  public @Nullable String createdBy() {
    return createdBy;
  }

  public Instant createdAt() {
    return createdAt;
  }
}
