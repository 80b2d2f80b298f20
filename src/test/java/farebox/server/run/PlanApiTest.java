package farebox.server.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import farebox.server.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanApiTest {

  private static String finishedRun() {
    return "/runs/"
        + Api.finish(
            Api.store(Api.EVENING_COACH),
            "\"policies\": [\"bl-ed\", \"look-ahead\"], \"replications\": 5");
  }

  /** 16.5 would pay 19.99, 13 more would pay 14.99, and the other 16.5 seats go at 9.99. */
  @Test
  void givesAPolicysBookingLimitsAsCsv() {
    String run = finishedRun();

    String csv =
        Api.get(run + "/plan.csv?policy=bl-ed&table=booking-limits")
            .statusCode(200)
            .extract()
            .asString();

    assertThat(csv.lines().skip(1))
        .containsExactly(
            "N1:1,standard,1,16.5,0", "N1:1,standard,2,13,17", "N1:1,standard,3,16.5,30");
    Api.get(run + "/plan?policy=look-ahead").body("notes[0]", containsString("sells at 9.99"));
    Api.get(run + "/plan.csv?policy=bl-edd")
        .statusCode(422)
        .body("faults[0].remedy", equalTo("Choose from: bl-ed, look-ahead."));
  }

  @Test
  void saysWhatIsOpenWithSoManySeatsLeft() {
    String offers = finishedRun() + "/offers?policy=bl-ed&";

    Api.get(offers + "seatsLeft=31").body("offers.price", contains(9.99f));
    Api.get(offers + "seatsLeft=31&seatsLeft.N1:1=30").body("offers.price", contains(14.99f));
    Api.get(offers + "daysBefore=1&seatsLeft=0").body("offers[0].price", nullValue());
    Api.get(offers + "daysBefore=15&seatsLeft=-1&seatsLeft.N2=3")
        .statusCode(422)
        .body("faults.place", containsInAnyOrder("daysBefore", "seatsLeft", "seatsLeft.N2"));
  }
}
