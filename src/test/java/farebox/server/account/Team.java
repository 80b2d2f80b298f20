package farebox.server.account;

import static io.restassured.RestAssured.given;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;

/** Accounts for a test. It must {@link #disband} them, since other tests need the server open. */
@Singleton
public class Team {
  public static final String PASSWORD = "the 7.42 to Birch";
  public static final String COOKIE = "farebox_session";

  private final Accounts accounts;
  private final Credentials credentials;

  Team(Accounts accounts, Credentials credentials) {
    this.accounts = accounts;
    this.credentials = credentials;
  }

  /** Someone who is signed in, and has a token that may do all that a token of theirs can. */
  public record Person(long id, String session, String token) {
    public RequestSpecification browser() {
      return stranger().cookie(COOKIE, session);
    }

    public RequestSpecification script() {
      return stranger().header("Authorization", "Bearer " + token);
    }
  }

  /** The first to join is an admin. */
  public Person join(String name, Role role) {
    long id = accounts.add(name, PASSWORD, role).id();
    return new Person(
        id, credentials.openSession(id), credentials.issueToken(id, "Tests", Role.ANALYST));
  }

  public static RequestSpecification stranger() {
    return given().redirects().follow(false);
  }

  public static Response signIn(RequestSpecification from, String name, String password) {
    return from.contentType("application/x-www-form-urlencoded; charset=UTF-8")
        .formParams("name", name, "password", password)
        .post("/sign-in");
  }

  /** Changes rows behind the server's back, as the passing of time would. */
  @Transactional
  public void execute(String sql) {
    Account.getEntityManager().createNativeQuery(sql).executeUpdate();
  }

  /** All that a table holds, as text. */
  @Transactional
  public String dump(String table) {
    return Account.getEntityManager()
        .createNativeQuery("select cast(t as text) from " + table + " t")
        .getResultList()
        .toString();
  }

  public void disband() {
    execute("delete from account");
    execute("delete from sign_in_attempt");
  }
}
