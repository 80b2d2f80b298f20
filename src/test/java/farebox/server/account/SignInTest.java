package farebox.server.account;

import static farebox.server.account.Team.COOKIE;
import static farebox.server.account.Team.PASSWORD;
import static farebox.server.account.Team.signIn;
import static farebox.server.account.Team.stranger;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;

import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignInTest {
  @Inject Team team;

  @AfterEach
  void openTheServer() {
    team.disband();
  }

  @Test
  void isOpenOnlyToItsOwnMachineAndOnlyUntilTheFirstAccount() {
    stranger().get("/api/v1/runs").then().statusCode(200);
    from("192.0.2.1").get("/api/v1/runs").then().statusCode(403);
    stranger()
        .headers("Host", "fares.example", "X-Forwarded-Host", "localhost")
        .get("/api/v1/runs")
        .then()
        .statusCode(403);

    Person ada = team.join("Ada", Role.VIEWER);

    stranger().get("/api/v1/runs").then().statusCode(401);
    ada.browser().header("Host", "fares.example").get("/accounts").then().statusCode(200);
  }

  @Test
  void keepsOnlyHashes() {
    Person ada = team.join("Ada", Role.ADMIN);
    signIn(stranger(), PASSWORD, "typed in the wrong field");

    assertThat(team.dump("account")).contains("$2a$").doesNotContain(PASSWORD);
    assertThat(team.dump("credential")).doesNotContain(ada.session(), ada.token());
    assertThat(team.dump("sign_in_attempt")).contains("127.0.0.1").doesNotContain("7.42");
  }

  @Test
  void setsACookieThatIsSecureBehindTls() {
    team.join("Ada", Role.ADMIN);

    Response plain = signIn(stranger(), " ADA ", PASSWORD);
    Response proxied =
        signIn(
            stranger().headers("Host", "fares.example", "X-Forwarded-Proto", "https"),
            "Ada",
            PASSWORD);

    assertThat(plain.header("Set-Cookie"))
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax")
        .doesNotContain("Secure");
    assertThat(proxied.detailedCookie(COOKIE).isSecured()).isTrue();
    assertThat(proxied.header("Location")).isEqualTo("https://fares.example/");
    stranger()
        .cookie(COOKIE, plain.cookie(COOKIE))
        .get("/")
        .then()
        .statusCode(200)
        .header("Cache-Control", "no-store");
  }

  @ParameterizedTest
  @CsvSource({
    "/runs/1?policy=a%20b, /runs/1?policy=a%20b",
    "//shop.example, /",
    "/\\shop.example, /",
    "https://shop.example, /",
    "/100%, /"
  })
  void goesOnOnlyToItsOwnPages(String wanted, String reached) {
    team.join("Ada", Role.ADMIN);

    assertThat(signIn(stranger().formParam("next", wanted), "Ada", PASSWORD).header("Location"))
        .isEqualTo("http://127.0.0.1:" + RestAssured.port + reached);
  }

  @Test
  void stopsAnsweringAfterFiveWrongPasswordsEvenIfTheyComeAtOnce() {
    team.join("Ada", Role.ADMIN);

    List<CompletableFuture<Integer>> tries =
        IntStream.range(0, 8)
            .mapToObj(i -> from("192.0.2.1"))
            .map(
                from -> CompletableFuture.supplyAsync(() -> signIn(from, "ada", "no").statusCode()))
            .toList();

    assertThat(tries.stream().map(CompletableFuture::join).sorted())
        .containsExactly(422, 422, 422, 422, 422, 429, 429, 429);
    signIn(from("192.0.2.1"), "Ada", PASSWORD).then().statusCode(429);
    signIn(from("192.0.2.2"), "Ada", PASSWORD).then().statusCode(303);
    team.execute("update sign_in_attempt set made_at = made_at - interval '16 minutes'");
    signIn(from("192.0.2.1"), "Ada", PASSWORD).then().statusCode(303);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'another name', '127.0.0.1'", "encode(sha256('ada'), 'hex'), '192.0.2.9'"})
  void stopsAnsweringAnAddressOrANameAfterFifty(String attempt) {
    team.join("Ada", Role.ADMIN);
    team.execute(
        "insert into sign_in_attempt (name_digest, address, made_at) select %s, now() from generate_series(1, 50)"
            .formatted(attempt));

    signIn(stranger(), "Ada", PASSWORD)
        .then()
        .statusCode(429)
        .header("Retry-After", "900")
        .body(containsString("15 minutes"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "last_used_at = now() - interval '13 hours'",
        "created_at = now() - interval '8 days'"
      })
  void endsASessionButNoTokenWithTime(String ageing) {
    Person ada = team.join("Ada", Role.ADMIN);

    team.execute("update credential set " + ageing);

    ada.browser().get("/scenarios").then().header("Location", endsWith("?next=%2Fscenarios"));
    ada.browser().header("HX-Request", "true").get("/").then().header("HX-Refresh", "true");
    ada.script().get("/api/v1/runs").then().statusCode(200);
  }

  @ParameterizedTest
  @CsvSource({"Kim, KİM", "Kim, \u212Aim", "Ασ, ΑΣ"})
  void countsEverySpellingThatFindsAnAccountAsItsName(String name, String spelling) {
    team.join(name, Role.ADMIN);
    signIn(stranger(), spelling, PASSWORD).then().statusCode(303);

    for (int wrong = 0; wrong < 5; wrong++) {
      signIn(stranger(), name, "no").then().statusCode(422);
    }

    signIn(stranger(), spelling, PASSWORD).then().statusCode(429);
  }

  @Test
  void forgetsASessionOnSigningOut() {
    Person ada = team.join("Ada", Role.ADMIN);

    ada.browser().post("/account/sign-out").then().statusCode(303);

    ada.browser().get("/api/v1/runs").then().statusCode(401);
  }

  /** As a proxy on this machine passes a request on. */
  private static RequestSpecification from(String address) {
    return stranger().header("X-Forwarded-For", address);
  }
}
