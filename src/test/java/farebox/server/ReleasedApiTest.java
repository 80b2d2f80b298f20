package farebox.server;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import farebox.release.Release;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Whatever the release's OpenAPI document promised, today's promises too. */
@QuarkusTest
class ReleasedApiTest {

  @Test
  void everyRouteParameterAndFieldIsStillThere() {
    Set<String> gone = new Promises(Release.text("openapi.json.gz")).all;
    assertThat(gone).contains("get /api/v1/runs/{} 200 application/json/status = queued");

    gone.removeAll(new Promises(given().get("/q/openapi?format=json").asString()).all);

    assertThat(gone)
        .as("Scripts rely on these. Put @JsonProperty(\"oldName\") on a renamed component.")
        .isEmpty();
  }

  /** A document as one line for each fact. References are followed, so classes may be renamed. */
  private static final class Promises {
    private final JsonNode document;
    private final Set<String> all = new TreeSet<>();

    Promises(String json) {
      document = Release.parse(json);
      document
          .get("paths")
          .forEachEntry(
              (path, item) ->
                  item.forEachEntry(
                      (method, operation) ->
                          addRoute(method + " " + path.replaceAll("\\{[^}]*}", "{}"), operation)));
    }

    private void addRoute(String route, JsonNode operation) {
      all.add(route);
      for (JsonNode listed : operation.path("parameters")) {
        JsonNode parameter = resolved(listed);
        String place = parameter.path("in").asText();
        if (!place.equals("path")) {
          addSchema(
              route + " " + place + " " + parameter.path("name").asText(),
              parameter.path("schema"));
        }
      }
      addBody(route + " request", operation.path("requestBody"));
      operation
          .path("responses")
          .forEachEntry((status, body) -> addBody(route + " " + status, body));
    }

    private void addBody(String place, JsonNode body) {
      resolved(body)
          .path("content")
          .forEachEntry((type, content) -> addSchema(place + " " + type, content.path("schema")));
    }

    private void addSchema(String place, JsonNode listed) {
      JsonNode schema = resolved(listed);
      all.add(place);
      JsonNode type = schema.path("type");
      if (type.isTextual()) {
        all.add(place + " is " + type.asText());
      }
      type.forEach(each -> all.add(place + " is " + each.asText()));
      schema.path("enum").forEach(value -> all.add(place + " = " + value.asText()));
      schema.path("properties").forEachEntry((name, field) -> addSchema(place + "/" + name, field));
      for (String choice : Set.of("anyOf", "oneOf", "allOf")) {
        schema.path(choice).forEach(each -> addSchema(place, each));
      }
      for (String contents : Set.of("items", "additionalProperties")) {
        if (schema.has(contents)) {
          addSchema(place + "/*", schema.get(contents));
        }
      }
    }

    private JsonNode resolved(JsonNode node) {
      return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
  }
}
