package farebox.server.scenario;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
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

  /** The built-in example that it began as, if any. */
  public @Nullable String example() {
    return example;
  }
}
