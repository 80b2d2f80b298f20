package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import farebox.server.account.Accounts;
import farebox.server.account.Credentials;
import farebox.server.account.MockProvider;
import farebox.server.account.Role;
import farebox.server.account.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SingleSignOnTest extends BrowserTest {
  private static MockProvider provider;
  private static Map<String, String> settings;

  @Inject Team team;
  @Inject Accounts accounts;
  @Inject Credentials credentials;

  @BeforeAll
  static void nameAProvider() throws IOException, JoseException {
    provider = new MockProvider();
    settings =
        Map.of(
            "farebox.oidc.issuer",
            provider.issuer(),
            "farebox.oidc.client-id",
            MockProvider.CLIENT,
            "farebox.oidc.client-secret",
            MockProvider.SECRET,
            "farebox.oidc.analyst-group",
            "pricing",
            "farebox.oidc.viewer-group",
            "Revenue Analysts");
    settings.forEach(System::setProperty);
  }

  @AfterAll
  static void forgetTheProvider() {
    settings.keySet().forEach(System::clearProperty);
    provider.close();
  }

  @AfterEach
  void disband() {
    team.disband();
  }

  @Test
  void letsInWithTheRoleThatTheProviderGivesEachTime() {
    provider.vouchFor("17", "sam", "pricing", "canteen");
    page.navigate("/account?from=a%20link");
    button("Use single sign-on").click();
    assertThat(page.locator("main")).containsText("Your role is analyst");

    provider.vouchFor("17", "renamed", "Revenue Analysts");
    button("Sign out").click();
    page.navigate("/sign-in/sso?next=/account");
    assertThat(page.locator("h1")).hasText("sam");
    assertThat(page.locator("main")).containsText("Your role is viewer");

    provider.vouchFor("17", "sam", "canteen");
    assertRefused("none of the groups");
  }

  @Test
  void takesAStringAsOneGroupAndAPathAsItsGroup() {
    provider.vouchWith(Map.of("sub", "20", "groups", "former farebox-admin"));
    assertRefused("none of the groups");

    provider.vouchWith(Map.of("sub", "20", "groups", "Revenue Analysts"));
    page.navigate("/sign-in/sso?next=/account");
    assertThat(page.locator("main")).containsText("Your role is viewer");

    provider.vouchFor("20", "sam", "/farebox-admin");
    page.navigate("/sign-in/sso?next=/account");
    assertThat(page.locator("main")).containsText("Your role is admin");
  }

  @Test
  void revokesTokensOnlyIfTheProviderListsTheGroups() {
    long account = accounts.admit(provider.issuer() + " 21", "sam", Role.ANALYST).id();
    var sam =
        new Team.Person(account, "", credentials.issueToken(account, "Nightly", Role.ANALYST));

    provider.vouchWith(Map.of("sub", "21"));
    assertRefused("did not say which groups");
    sam.script().get("/api/v1/runs").then().statusCode(200);

    provider.vouchWith(Map.of("sub", "21", "groups", List.of("catering")));
    assertRefused("none of the groups");
    sam.script().get("/api/v1/runs").then().statusCode(401);
  }

  @Test
  void admitsNobodyWithoutASubject() {
    provider.vouchWith(Map.of("preferred_username", "sam", "groups", List.of("pricing")));

    assertRefused("did not say who you are");
  }

  @Test
  void doesNotHandOverAnAccountOfTheSameName() {
    team.join("Ada", Role.ADMIN);

    provider.vouchFor("18", "ada", "pricing");

    assertRefused("already");
  }

  @Test
  void believesNoTokenThatIsNotMeantForThisSignIn() {
    List<UnaryOperator<JwtClaimsBuilder>> flaws =
        List.of(
            claims -> claims.audience("another application"),
            claims -> claims.issuer("another provider"),
            claims -> claims.claim("nonce", "an earlier one"),
            claims -> claims.issuedAt(1).expiresAt(2));
    for (UnaryOperator<JwtClaimsBuilder> flaw : flaws) {
      provider.vouchFor("19", "sam", "pricing");
      provider.spoil(flaw);

      assertRefused("did not confirm");
    }
  }

  private void assertRefused(String reason) {
    page.navigate("/sign-in/sso");
    assertThat(page.locator("main")).containsText(reason);
    page.navigate("/");
    assertThat(page.locator("h1")).hasText("Sign in");
  }
}
