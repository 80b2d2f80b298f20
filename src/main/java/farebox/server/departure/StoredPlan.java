package farebox.server.departure;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A {@link PlanInForce}, apart from the departure's row, which every booking reads and writes. */
@Entity
@Table(name = "departure_plan")
class StoredPlan extends PanacheEntityBase {
  @Id private long departureId;
  private String document;

  protected StoredPlan() {}

  StoredPlan(long departureId, PlanInForce plan) {
    this.departureId = departureId;
    document = StoredJson.write(plan);
  }

  PlanInForce plan() {
    return StoredJson.read(document, PlanInForce.class);
  }
}
