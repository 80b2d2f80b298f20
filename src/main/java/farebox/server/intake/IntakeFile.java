package farebox.server.intake;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Immutable;

/** A file of an intake, as it was uploaded. */
@Entity
@Immutable
public class IntakeFile extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long intakeId;

  private String name;
  private byte[] content;

  protected IntakeFile() {}

  IntakeFile(long intakeId, Map.Entry<String, byte[]> file) {
    this.intakeId = intakeId;
    name = file.getKey();
    content = file.getValue();
  }

  static List<Map.Entry<String, byte[]>> of(long intake) {
    return IntakeFile.<IntakeFile>list("intakeId = ?1 order by id", intake).stream()
        .map(file -> Map.entry(file.name, file.content))
        .toList();
  }
}
