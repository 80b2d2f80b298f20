package farebox.server.departure;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.vertx.core.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A {@link ActivePlan}, apart from the departure's row, which every booking reads and writes. */
@Entity
@Table(name = "departure_plan")
class StoredPlan extends PanacheEntityBase {
  @Id private long departureId;
  private String document;

  protected StoredPlan() {}

  StoredPlan(long departureId, ActivePlan plan) {
    this.departureId = departureId;
    document = Json.encode(plan);
  }

  ActivePlan plan() {
    return Json.decodeValue(document, ActivePlan.class);
  }
}
