package farebox.server.departure;

import farebox.engine.live.LoadForecast;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.vertx.core.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** How a line's departure was expected to end when its table was published. */
@Entity
@Table(name = "departure_outlook")
class StoredOutlook extends PanacheEntityBase {
  @Id private long departureId;
  private String document;

  protected StoredOutlook() {}

  StoredOutlook(long departureId, LoadForecast expected) {
    this.departureId = departureId;
    document = Json.encode(expected);
  }

  LoadForecast expected() {
    return Json.decodeValue(document, LoadForecast.class);
  }
}
