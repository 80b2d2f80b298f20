package farebox.server.account;

import static farebox.server.account.Team.stranger;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.server.account.Team.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.ext.web.Router;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks the routes that the running application has, so a new one is covered as it is written. */
@QuarkusTest
class EveryRouteTest {
  /** All that a stranger may have. Adding to it opens a route to the world. */
  private static final Set<String> PUBLIC =
      Set.of("GET /sign-in", "POST /sign-in", "GET /sign-in/sso");

  @Inject Team team;
  @Inject BeanManager beans;
  @Inject Router router;

  private Person admin;

  private record Route(String method, String path) {
    Response call(RequestSpecification as) {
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

    assertThat(routes().map(Route::path))
        .containsAll(documented.keySet().stream().map(EveryRouteTest::filledIn).toList())
        .contains("/", "/runs/1/cancel", "/accounts/1/remove");
  }

  @Test
  void refusesStrangers() {
    assertThat(routes().filter(route -> !PUBLIC.contains(route.toString())))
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

  private void assertForbidden(Predicate<Route> which, Supplier<RequestSpecification> as) {
    assertThat(routes().filter(which))
        .isNotEmpty()
        .allSatisfy(
            route -> assertThat(route.call(as.get()).statusCode()).as("%s", route).isEqualTo(403));
  }

  /**
   * The resources' methods, what extensions have put on the router, and routes yet to be written.
   */
  private Stream<Route> routes() {
    Stream<Route> resources =
        beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
            .map(Bean::getBeanClass)
            .filter(type -> type.isAnnotationPresent(Path.class))
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .flatMap(EveryRouteTest::routesOf);
    Stream<Route> others =
        Stream.concat(
                router.getRoutes().stream().map(io.vertx.ext.web.Route::getPath),
                Stream.of("/q/openapi", "/q/metrics", "/unwritten", "/api/v1/unwritten"))
            .filter(Objects::nonNull)
            .filter(path -> !path.startsWith("/q/health"))
            .flatMap(path -> Stream.of(new Route("GET", path), new Route("DELETE", path)));
    return Stream.concat(resources, others).distinct();
  }

  private static Stream<Route> routesOf(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        method.getDeclaringClass().getAnnotation(Path.class).value()
            + (own == null ? "" : "/" + own.value());
    return List.of(method.getAnnotations()).stream()
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> new Route(verb.value(), filledIn(path)));
  }

  private static String filledIn(String template) {
    return ("/" + template).replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "1").replaceAll("/+", "/");
  }
}
