package farebox.server.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import farebox.server.Api;
import farebox.server.TwoTrains;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PriceListApiTest {

  @Test
  void explainsAPriceOrSaysWhyItCannot() {
    String why = "/runs/" + TwoTrains.finishedRun() + "/why?policy=";

    Api.get(why + "network-pricing&product=early-out")
        .statusCode(200)
        .body("price", equalTo(15f))
        .body("heldBy.rule", contains("maxPrice"));
    Api.get(why + "network-pricing&product=late-through").body("fullLegs.leg", contains("Late:1"));
    Api.get(why + "network-pricing&product=night")
        .statusCode(422)
        .body("faults.place", contains("product"));
    Api.get(why + "network-pricing&product=early-out&period=1")
        .statusCode(422)
        .body("faults.place", contains("period"));
    Api.get(why + "leg-emsr-b&product=early-out")
        .statusCode(422)
        .body("faults.place", contains("policy"));
  }

  @Test
  void listsPricesAndSplitTickets() {
    String run = "/runs/" + TwoTrains.finishedRun();

    assertThat(
            Api.get(run + "/price-list.csv?policy=network-pricing&search=birch ASH")
                .extract()
                .asString()
                .lines()
                .skip(1))
        .containsExactly("early-out,Ash,Birch,8:00,Early,standard,15");
    Api.get(run + "/split-tickets?policy=network-pricing")
        .body("items.product", contains("early-through"))
        .body("items.saving", contains(3f));
    assertThat(Api.get(run + "/split-tickets.csv?policy=network-pricing").extract().asString())
        .contains("early-through,0,30,Birch,early-out,15,early-on,12,3");
  }
}
