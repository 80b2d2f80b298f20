package farebox.server.line.season;

import farebox.engine.season.Alert;
import farebox.server.database.IdentityEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.hibernate.annotations.Immutable;

/** An alert that an analyst has put aside. It comes back once its stake has grown by half. */
@Entity
@Immutable
class Dismissal extends IdentityEntity {

  private static final double GROWTH = 1.5;

  /** What makes an alert the same as that of an earlier pricing. */
  record Key(LocalDate date, String service, Alert.Kind kind) {
    static Key of(Alert alert) {
      return new Key(alert.date(), alert.service(), alert.kind());
    }
  }

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private long lineId;

  private LocalDate travelDate;
  private String service;

  @Enumerated(EnumType.STRING)
  private Alert.Kind kind;

  private double stake;

  protected Dismissal() {}

  Dismissal(long lineId, Alert alert) {
    this.lineId = lineId;
    travelDate = alert.date();
    service = alert.service();
    kind = alert.kind();
    stake = alert.stake();
  }

  Key key() {
    return new Key(travelDate, service, kind);
  }

  boolean hides(Alert alert) {
    return alert.stake() <= GROWTH * stake;
  }
}
