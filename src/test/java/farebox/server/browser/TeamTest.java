package farebox.server.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static farebox.server.account.Team.PASSWORD;

import farebox.server.Api;
import farebox.server.account.Team;
import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TeamTest extends BrowserTest {
  @Inject Team team;

  @AfterEach
  void disband() {
    team.disband();
  }

  @Test
  void sharesFareboxWithAColleagueWhoMayOnlyRead() {
    int scenario = Api.store(Api.EVENING_COACH);
    page.navigate("/");
    link("Accounts").click();
    addAccount("Ada", "Create admin");
    assertThat(link("Ada")).hasCount(2);
    page.locator("select").selectOption("viewer");
    addAccount("Vic", "Add account");
    assertThat(link("Vic")).isVisible();
    link("Vic").click();
    assertThat(page.locator("h1")).hasText("Vic");
    assertPageIsWhole();

    page = newWindow();
    page.navigate("/scenarios/" + scenario);
    signIn("Vic", "not the password");
    assertThat(page.getByText("The name or the password is wrong")).isVisible();
    assertPageIsWhole();
    signIn("Vic", PASSWORD);
    assertThat(page.locator("h1")).hasText("Evening coach");
    assertThat(button("New run")).isHidden();
    assertThat(link("Accounts")).isHidden();
    page.navigate("/runs/new?scenario=" + scenario);
    assertThat(page.locator("main")).containsText("This takes the role analyst");

    link("Vic").click();
    fill("Purpose", "Dashboard");
    button("Make token").click();
    var holder = new Person(0, "", page.locator(".secret").textContent());
    holder.script().get("/api/v1/runs").then().statusCode(200);
    assertPageIsWhole();
    button("Revoke Dashboard").click();
    assertThat(page.getByText("There are no tokens")).isVisible();
    holder.script().get("/api/v1/runs").then().statusCode(401);

    button("Sign out").click();
    assertThat(page.locator("h1")).hasText("Sign in");
  }

  private void addAccount(String name, String action) {
    fill("Name", name);
    fill("Password", PASSWORD);
    button(action).click();
  }

  private void signIn(String name, String password) {
    fill("Name", name);
    fill("Password", password);
    button("Sign in").click();
  }
}
