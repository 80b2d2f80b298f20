package farebox.server.account;

import static farebox.server.Api.EVENING_COACH;
import static farebox.server.account.Team.COOKIE;
import static farebox.server.account.Team.PASSWORD;
import static farebox.server.account.Team.signIn;
import static farebox.server.account.Team.stranger;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest {
  private static final String NEW_PASSWORD = "the 8.15 to Cedar";

  @Inject Team team;
  @Inject Credentials credentials;

  private Person admin;
  private Person analyst;

  @BeforeEach
  void gather() {
    admin = team.join("Ada", Role.ADMIN);
    analyst = team.join("Ann", Role.ANALYST);
  }

  @AfterEach
  void openTheServer() {
    team.disband();
  }

  @Test
  void refusesUnfitNamesAndPasswords() {
    add("ANN", PASSWORD).statusCode(422).body(containsString("already"));
    add(" ", "short").statusCode(422).body(containsString("empty"), containsString("too short"));
    add("Two\nlines", PASSWORD).statusCode(422).body(containsString("invisible"));
    add("Bo", "x".repeat(73)).statusCode(422).body(containsString("too long"));
    add("Bo", "x".repeat(72)).statusCode(303);
  }

  @Test
  void keepsTheLastAdmin() {
    changeRole(admin, "viewer").statusCode(422).body(containsString("only admin"));
    admin.browser().post("/accounts/{id}/remove", admin.id()).then().statusCode(422);

    changeRole(analyst, "admin").statusCode(303);
    changeRole(admin, "viewer").statusCode(303);

    admin.browser().get("/accounts").then().statusCode(403);
  }

  @Test
  void letsATokenDoNoMoreThanItsOwnRoleOrItsAccounts() {
    String reader = credentials.issueToken(analyst.id(), "Dashboard", Role.VIEWER);
    store(new Person(0, "", reader).script()).statusCode(403);
    store(analyst.script()).statusCode(201);

    changeRole(analyst, "viewer");

    store(analyst.script()).statusCode(403);
    analyst
        .browser()
        .formParams("purpose", "More", "role", "analyst")
        .post("/account/tokens")
        .then()
        .statusCode(422);
  }

  @Test
  void takesNoTokenAsASessionAndNoSessionAsAToken() {
    var swapped = new Person(0, analyst.token(), analyst.session());

    swapped.browser().get("/api/v1/runs").then().statusCode(401);
    swapped.script().get("/api/v1/runs").then().statusCode(401);
  }

  @Test
  void letsOnlyItsOwnerOrAnAdminRevokeAToken() {
    long adminsToken = credentials.tokensOf(admin.id()).get(0).id();
    long analystsToken = credentials.tokensOf(analyst.id()).get(0).id();

    analyst.browser().post("/account/tokens/{id}/revoke", adminsToken);
    admin.browser().post("/accounts/{id}/tokens/{token}/revoke", analyst.id(), analystsToken);

    admin.script().get("/api/v1/runs").then().statusCode(200);
    analyst.script().get("/api/v1/runs").then().statusCode(401);
  }

  @Test
  void endsOtherSessionsWhenAPasswordChanges() {
    changePassword("not the one").statusCode(422);
    String fresh = changePassword(PASSWORD).statusCode(303).extract().cookie(COOKIE);

    analyst.browser().get("/api/v1/runs").then().statusCode(401);
    stranger().cookie(COOKIE, fresh).get("/api/v1/runs").then().statusCode(200);
    signIn(stranger(), "Ann", PASSWORD).then().statusCode(422);
    signIn(stranger(), "Ann", NEW_PASSWORD).then().statusCode(303);
  }

  @Test
  void remembersWhoMadeWhatAfterTheyHaveLeft() {
    int scenario = store(analyst.script()).body("createdBy", equalTo("Ann")).extract().path("id");
    int run =
        analyst
            .script()
            .body(
                "{\"scenario\": %d, \"policies\": [\"fixed-price\"], \"replications\": 2}"
                    .formatted(scenario))
            .post("/api/v1/runs")
            .path("id");

    admin.browser().post("/accounts/{id}/remove", analyst.id()).then().statusCode(303);

    analyst.script().get("/api/v1/runs").then().statusCode(401);
    admin.script().get("/api/v1/runs/" + run).then().body("createdBy", equalTo("Ann"));
    for (String page : new String[] {"/?search=ann", "/runs/" + run, "/scenarios/" + scenario}) {
      assertThat(admin.browser().get(page).asString()).as(page).contains("by Ann");
    }
  }

  @Test
  void givesMetricsToATokenThatMayOnlyRead() {
    String reader = credentials.issueToken(admin.id(), "Prometheus", Role.VIEWER);

    assertThat(new Person(0, "", reader).script().get("/q/metrics").asString())
        .containsPattern("farebox_runs\\{status=\"queued\",?} \\d")
        .containsPattern("farebox_job_wait_seconds \\d")
        .contains("farebox_run_wait_seconds", "jvm_memory_used_bytes", "agroal_active_count");
  }

  private ValidatableResponse add(String name, String password) {
    return admin
        .browser()
        .formParams("name", name, "password", password, "role", "viewer")
        .post("/accounts")
        .then();
  }

  private ValidatableResponse changeRole(Person of, String role) {
    return admin.browser().formParam("role", role).post("/accounts/{id}/role", of.id()).then();
  }

  private ValidatableResponse changePassword(String current) {
    return analyst
        .browser()
        .formParams("current", current, "password", NEW_PASSWORD)
        .post("/account/password")
        .then();
  }

  private static ValidatableResponse store(RequestSpecification as) {
    return as.body(EVENING_COACH).post("/api/v1/scenarios").then();
  }
}
