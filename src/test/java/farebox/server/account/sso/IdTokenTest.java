package farebox.server.account.sso;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdTokenTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          groups                      | {"groups": "Revenue Analysts"}
          groups                      | {"groups": ["Revenue Analysts"]}
          realm_access/roles          | {"realm_access": {"roles": "Revenue Analysts"}}
          https://a.example/groups    | {"https://a.example/groups": ["Revenue Analysts"]}
          "https://a.example/x"/roles | {"https://a.example/x": {"roles": ["Revenue Analysts"]}}
          """)
  void findsAGroupAndKeepsItsNameWhole(String path, String claims) {
    assertThat(token(claims).groups(path)).contains(List.of("Revenue Analysts"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"a\": 1}",
        "{\"a\": {}}",
        "{\"a\": {\"b\": null}}",
        "{\"a\": {\"b\": {}}}",
        "{\"a\": {\"b\": [{}]}}"
      })
  void learnsNothingFromAClaimThatIsMissingOrOfAnotherType(String claims) {
    assertThat(token(claims).groups("a/b")).isEmpty();
  }

  @Test
  void tellsAnEmptyListFromNone() {
    assertThat(token("{\"groups\": []}").groups("groups")).contains(List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"sub\": null}", "{\"sub\": \"\"}", "{\"sub\": \" \"}"})
  void hasNoSubjectIn(String claims) {
    assertThat(token(claims).subject()).isEmpty();
  }

  @Test
  void passesOverABlankName() {
    assertThat(token("{\"preferred_username\": \"\", \"email\": \"a@b.example\"}").name())
        .isEqualTo("a@b.example");
  }

  @ParameterizedTest
  @CsvSource({
    "/farebox-admin, farebox-admin, true",
    "farebox-admin, /farebox-admin, true",
    "/rail/pricing, rail/pricing, true",
    "/former/farebox-admin, farebox-admin, false",
    "/farebox-admin/former, farebox-admin, false",
    "former farebox-admin, farebox-admin, false",
    "*, farebox-admin, false"
  })
  void matchesOnlyAWholeGroup(String given, String wanted, boolean matches) {
    assertThat(OidcProvider.includes(List.of(given), wanted)).isEqualTo(matches);
  }

  private static IdToken token(String claims) {
    return new IdToken(new JsonObject(claims));
  }
}
