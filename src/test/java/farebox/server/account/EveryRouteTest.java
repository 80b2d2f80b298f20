package farebox.server.account;

import static farebox.server.account.Team.stranger;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.release.Release;
import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.ext.web.Router;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks the routes that the running application has, so a new one is covered as it is written. */
@QuarkusTest
class EveryRouteTest {
  /** All that a stranger may have. Adding to it opens a route to the world. */
  private static final Set<String> PUBLIC =
      Set.of("GET /sign-in", "POST /sign-in", "GET /sign-in/sso");

  @Inject Team team;
  @Inject Credentials credentials;
  @Inject BeanManager beans;
  @Inject Router router;

  private Person admin;

  private record Route(String method, String path, String mediaType) {
    Route(String method, String path) {
      this(method, path, MediaType.WILDCARD);
    }

    /** A body of the wrong media type would get 415 before any role is checked. */
    Response call(RequestSpecification as) {
      if (mediaType.equals(MediaType.MULTIPART_FORM_DATA)) {
        as.multiPart("unused", "");
      } else if (!mediaType.equals(MediaType.WILDCARD)) {
        as.contentType(mediaType);
      }
      return as.urlEncodingEnabled(false).request(method, path);
    }

    boolean isIn(String area) {
      return (path + "/").startsWith(area + "/");
    }

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  @BeforeEach
  void closeTheServer() {
    admin = team.join("Ada", Role.ADMIN);
  }

  @AfterEach
  void openTheServer() {
    team.disband();
  }

  @Test
  void findsEveryRouteThatIsDocumented() {
    Map<String, Object> documented = admin.script().get("/q/openapi?format=json").path("paths");

    assertThat(routeMethods().map(EveryRouteTest::templateOf).map(EveryRouteTest::zeroed))
        .containsAll(documented.keySet().stream().map(EveryRouteTest::zeroed).toList());
    assertThat(routes().map(Route::path)).contains("/", "/runs/0/cancel", "/accounts/0/remove");
  }

  @Test
  void refusesStrangers() {
    assertThat(
            Stream.concat(routes(), otherPaths())
                .filter(route -> !PUBLIC.contains(route.toString())))
        .allSatisfy(
            route -> {
              Response answer = route.call(stranger());
              if (route.isIn("/api") || route.isIn("/q")) {
                answer.then().statusCode(401).header("WWW-Authenticate", "Bearer");
              } else {
                assertThat(answer.header("Location")).as("%s", route).startsWith("/sign-in");
              }
            });
  }

  @Test
  void everyRouteDeclaresItsRole() {
    assertThat(routeMethods())
        .as("Quarkus denies these to everyone. Give each, or its class, @RolesAllowed.")
        .filteredOn(method -> !declaresRole(method) && !declaresRole(method.getDeclaringClass()))
        .isEmpty();
  }

  private static boolean declaresRole(AnnotatedElement element) {
    return element.isAnnotationPresent(RolesAllowed.class)
        || element.isAnnotationPresent(PermitAll.class);
  }

  @Test
  void everyReleasedRouteIsThereAndTakesTheSameRole() {
    Person viewer = team.join("Vic", Role.VIEWER);
    Person analyst = team.join("Ann", Role.ANALYST);
    Map<String, Route> today =
        routes().collect(toMap(Route::toString, route -> route, (one, other) -> one));

    for (String line : Release.text("routes.txt").lines().toList()) {
      String[] words = line.split(" ", -1);
      Route route = today.get(words[0] + " " + filledIn(words[1]));
      assertThat(route).as("The released route %s", line).isNotNull();
      switch (words[2]) {
        case "anyone" -> assertAdmits(route, stranger());
        case Roles.VIEWER -> assertAdmits(route, viewer.script());
        case Roles.ANALYST -> {
          assertRefuses(route, viewer.browser(), "This takes the role analyst.");
          assertAdmits(route, analyst.script());
        }
        case Roles.ADMIN -> {
          assertRefuses(route, analyst.browser(), "This takes the role admin.");
          assertAdmits(route, admin.browser());
        }
        default -> {
          assertRefuses(route, admin.script(), "not a token");
          assertAdmits(route, stranger().cookie(Team.COOKIE, credentials.openSession(viewer.id())));
        }
      }
    }
  }

  private static void assertAdmits(Route route, RequestSpecification as) {
    Response answer = route.call(as);
    assertThat(answer.statusCode()).as("%s", route).isNotIn(401, 403, 405, 415);
    assertThat(answer.header("Location")).as("%s", route).isNotEqualTo("/sign-in");
  }

  private static void assertRefuses(Route route, RequestSpecification as, String reason) {
    Response answer = route.call(as);
    assertThat(answer.statusCode()).as("%s", route).isEqualTo(403);
    assertThat(answer.asString()).as("%s", route).contains(reason);
  }

  @Test
  void refusesEveryChangeByAViewer() {
    Person viewer = team.join("Vic", Role.VIEWER);
    Predicate<Route> changes =
        route ->
            !route.method().equals("GET") && !route.isIn("/account") && !route.isIn("/sign-in");

    assertForbidden(changes, viewer::browser);
    assertForbidden(changes, viewer::script);
    viewer.browser().get("/").then().statusCode(200);
    viewer.script().get("/api/v1/runs").then().statusCode(200);
  }

  @Test
  @Timeout(60)
  void refusesALargeBodyWithoutLeavingItsSenderWaiting() {
    Person viewer = team.join("Vic", Role.VIEWER);
    // It is sent as a stream, since RestAssured spends many seconds on so large an array.
    byte[] body = new byte[20_000_000];

    viewer
        .script()
        .contentType(ContentType.BINARY)
        .body(new ByteArrayInputStream(body))
        .post("/api/v1/scenarios")
        .then()
        .statusCode(403);
    stranger()
        .contentType(ContentType.BINARY)
        .body(new ByteArrayInputStream(body))
        .post("/api/v1/scenarios")
        .then()
        .statusCode(401);
  }

  @Test
  void keepsAccountsFromAnalystsAndFromTokens() {
    Person analyst = team.join("Ann", Role.ANALYST);

    assertForbidden(route -> route.isIn("/accounts"), analyst::browser);
    assertForbidden(route -> route.isIn("/accounts") || route.isIn("/account"), admin::script);
    admin.browser().get("/accounts").then().statusCode(200);
  }

  @Test
  void refusesEveryChangeThatAnotherSiteSends() {
    assertForbidden(
        route -> !route.method().equals("GET"),
        () -> admin.browser().header("Sec-Fetch-Site", "cross-site"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/accounts/", "/accounts;a=1", "/%61ccounts", "/static/../accounts"})
  void judgesAPathHoweverItIsSpelled(String path) {
    Person analyst = team.join("Ann", Role.ANALYST);

    new Route("GET", path).call(analyst.browser()).then().statusCode(403);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/sign-in", "/q/health/ready", "/q/health/live", "/static/farebox.css"})
  void letsAnyoneAtAnyHostNameHave(String path) {
    stranger().header("Host", "fares.example").get(path).then().statusCode(200);
  }

  @Test
  void tellsAnyoneThatAStaticFileIsMissing() {
    stranger().get("/static/missing.css").then().statusCode(404);
  }

  private void assertForbidden(Predicate<Route> which, Supplier<RequestSpecification> as) {
    assertThat(routes().filter(which))
        .isNotEmpty()
        .allSatisfy(route -> assertRefuses(route, as.get(), ""));
  }

  private Stream<Method> routeMethods() {
    return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
        .map(Bean::getBeanClass)
        .filter(type -> type.isAnnotationPresent(Path.class))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> routesOf(method).findAny().isPresent());
  }

  private Stream<Route> routes() {
    return routeMethods().flatMap(EveryRouteTest::routesOf).distinct();
  }

  /** What extensions have put on the router, and routes yet to be written. */
  private Stream<Route> otherPaths() {
    return Stream.concat(
            router.getRoutes().stream().map(io.vertx.ext.web.Route::getPath),
            Stream.of("/q/openapi", "/q/metrics", "/unwritten", "/api/v1/unwritten"))
        .filter(Objects::nonNull)
        .filter(path -> !path.startsWith("/q/health"))
        .flatMap(path -> Stream.of(new Route("GET", path), new Route("DELETE", path)));
  }

  private static String templateOf(Method method) {
    Path own = method.getAnnotation(Path.class);
    return method.getDeclaringClass().getAnnotation(Path.class).value()
        + (own == null ? "" : "/" + own.value());
  }

  private static Stream<Route> routesOf(Method method) {
    String path = templateOf(method);
    Consumes consumes = method.getAnnotation(Consumes.class);
    String mediaType = consumes == null ? MediaType.WILDCARD : consumes.value()[0];
    return List.of(method.getAnnotations()).stream()
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> new Route(verb.value(), filledIn(path), mediaType));
  }

  /** With an id that nothing has, so that a request that is let in changes nothing. */
  private static String filledIn(String template) {
    return zeroed(
        template
            .replaceAll("\\{extension[^}]*}", "json")
            .replaceAll("\\{date\\b[^/]*", "2030-01-01")
            .replaceAll("\\{\\w+:(\\w+)\\|[\\w|]+}", "$1"));
  }

  private static String zeroed(String template) {
    return ("/" + template)
        .replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "0")
        .replaceAll("/+", "/")
        .replaceAll("(.)/$", "$1");
  }
}
