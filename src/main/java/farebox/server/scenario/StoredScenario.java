package farebox.server.scenario;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A scenario's lasting identity. Its content is in its revisions. */
@Entity
@Table(name = "scenario")
public class StoredScenario extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private int latestRevision;
  private @Nullable String example;
  private boolean archived;

  @Basic(fetch = FetchType.LAZY)
  private @Nullable String guide;

  private int guideRevision;

  protected StoredScenario() {}

  StoredScenario(@Nullable String example) {
    this.example = example;
  }

  int nextRevision() {
    latestRevision++;
    return latestRevision;
  }

  void setArchived(boolean archived) {
    this.archived = archived;
  }

  /** An archived scenario is left off the list, and is otherwise as any other. */
  public boolean isArchived() {
    return archived;
  }

  public long id() {
    return id;
  }

  public int latestRevision() {
    return latestRevision;
  }

  void keepGuide(String fields) {
    guide = fields;
    guideRevision = latestRevision;
  }

  /** What was last typed into the guided form; null if it did not come from there. */
  public @Nullable String guide() {
    return guide;
  }

  public boolean hasGuide() {
    return guideRevision > 0;
  }

  /** Whether it has changed in some other way since the guided form last made it. */
  public boolean isAheadOfGuide() {
    return latestRevision > guideRevision;
  }

  /** The built-in example that it began as, if any. */
  public @Nullable String example() {
    return example;
  }
}
