package farebox.server.run;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.server.Api;
import farebox.server.run.view.RunTab;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GainsApiTest {
  /** A hundred customers would each pay 20 for one of ten seats, which cost 16 today. */
  private static final String UNDERPRICED =
      """
      {"format": "farebox-scenario/1", "name": "Underpriced", "currency": "EUR",
       "network": {
         "services": [{"id": "N1"}],
         "legs": [{"id": "1", "service": "N1", "from": "A", "to": "B", "seats": {"standard": 10}}],
         "products": [{"id": "AB", "legs": ["1"], "fares": [16, 20], "currentPrice": 16}]},
       "forecast": {
         "periods": [{"daysBefore": 7}],
         "segments": [{"id": "AB", "arrivals": [100], "product": "AB",
           "willingness": {"prices": [16, 20], "shares": [[1, 1]]}}]}}
      """;

  private static String run(String policies) {
    String fields =
        "\"replications\": 5, \"policies\": [\"" + policies.replace(" ", "\", \"") + "\"]";
    return "/runs/" + Api.finish(Api.store(UNDERPRICED), fields);
  }

  @Test
  void theGainIsOverTodaysPricesInPercentAndAYear() {
    String run = run("bl-ed bp-dlp current-prices");

    Api.get(run + "/gains")
        .body("baseline", equalTo("current-prices"), "baselineProfit", equalTo(160f))
        .body("gains[0].amount", equalTo(40f), "gains[0].percent", equalTo(25f))
        .body("gains[0].amountAYear", equalTo(14_600f));
    Api.get(run + "/gains?timesAYear=52").body("gains[0].amountAYear", equalTo(2080f));
    given()
        .get(run)
        .then()
        .body(containsString("earns 25.0% more than “Current prices”: €14.6k a year."));
    Api.get(run + "/gains?baseline=bl-ed").body("gains[-1].percent", equalTo(-20f));
    Api.get(run + "/gains?baseline=gos").statusCode(422).body(containsString("current-prices"));
    Api.get(run + "/gains?timesAYear=0").statusCode(422);
  }

  @Test
  void withoutTodaysPricesItIsOverBookingLimitsOrElseFixedPricing() {
    Api.get(run("fixed-price bl-ed") + "/gains").body("baseline", equalTo("bl-ed"));
    String unlisted = run("bp-dlp");
    Api.get(unlisted + "/gains")
        .body("baseline", equalTo("fixed-price"), "baselineProfit", equalTo(200f));
    given().get(unlisted).then().body(containsString("shows no clear gain"));
  }

  @Test
  void everyTabOpensEvenIfTheBaselineIsTheOnlyPolicy() {
    String run = run("fixed-price");

    assertThat(RunTab.PATTERN.split("\\|"))
        .hasSize(RunTab.values().length - 1)
        .allSatisfy(tab -> given().get(run + "/" + tab).then().statusCode(200));
    given().get(run).then().body(containsString("earns €73k a year"));
  }
}
