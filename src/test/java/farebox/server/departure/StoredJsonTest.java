package farebox.server.departure;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.live.Pins;
import farebox.server.departure.solve.SolveChanges;
import io.vertx.core.json.Json;
import org.junit.jupiter.api.Test;

class StoredJsonTest {

  /** Databases hold documents like these, so a renamed component needs a migration. */
  @Test
  void readsWhatDatabasesHold() {
    assertRoundTrip(
        ActivePlan.class,
        """
        {"solve":8,"footing":{"solve":7,"revision":2,"entries":3,"earlierSeats":0,
          "basis":{"daysLeft":9.5,"tickets":[3,0],"level":1.0,
            "coaches":{"trains":[{"service":"T","reserved":2,"unreserved":3}]},
            "published":[12.0,"Infinity"],"levelSpread":0.2},
          "outlook":{"tickets":{"daysLeft":[9.5,0.0],"counts":[3.0,30.0]},"passengers":[[3.0,30.0]],
            "toCome":[12.0,15.0],"coaches":[{"reserved":2,"unreserved":3}],"spread":{"party":1.0}},
          "curve":{"seats":{"daysLeft":[10.0,0.0],"counts":[0.0,29.0]},
            "evidence":{"ignored":0,"expected":1.5,"atSolve":1.5,"level":1.0}}},
         "reviews":[{"entries":4,"daysLeft":8.0}],
         "shown":{"controls":[0.30000000000000004,"Infinity"],"offered":[31.0,"Infinity"],"coaches":[]}}
        """);
    assertRoundTrip(Pins.class, "{\"all\":[{\"product\":\"open\",\"price\":null}]}");
    assertRoundTrip(
        SolveChanges.class,
        """
        {"prices":[{"product":"open","before":null,"after":12.5}],
         "coaches":[{"service":"T","before":null,"after":{"reserved":2,"unreserved":3}}]}
        """);
  }

  private static void assertRoundTrip(Class<?> type, String json) {
    assertThat(Json.encode(Json.decodeValue(json, type))).isEqualToIgnoringWhitespace(json);
  }
}
