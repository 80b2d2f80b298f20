package farebox.server.job;

import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Immutable;

/** A file of a job, as it was uploaded. */
@Entity
@Immutable
public class JobFile extends IdentityEntity {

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
