package farebox.server.job;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Immutable;

/** A file of a job, as it was uploaded. */
@Entity
@Immutable
public class JobFile extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long jobId;

  private String name;
  private byte[] content;

  protected JobFile() {}

  JobFile(long jobId, Map.Entry<String, byte[]> file) {
    this.jobId = jobId;
    name = file.getKey();
    content = file.getValue();
  }

  static List<Map.Entry<String, byte[]>> of(long job) {
    return JobFile.<JobFile>list("jobId = ?1 order by id", job).stream()
        .map(file -> Map.entry(file.name, file.content))
        .toList();
  }
}
