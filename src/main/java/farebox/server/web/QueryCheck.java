package farebox.server.web;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Wording;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Checks a REST route's query against the types of its parameters. Left to itself, Jakarta REST
 * answers {@code ?limit=ten} with 404, and reads {@code ?earlier=yes} as false.
 */
public class QueryCheck {
  private static final Syntax FLAG = new Syntax("(?i)true|false", "Give true or false.");
  private static final Syntax INTEGER = Syntax.whole(9);
  private static final Syntax LONG = Syntax.whole(18);
  private static final Map<Type, Syntax> SYNTAX =
      Map.of(
          boolean.class, FLAG,
          int.class, INTEGER,
          Integer.class, INTEGER,
          long.class, LONG,
          Long.class, LONG);

  private final Map<Method, List<Rule>> rules = new ConcurrentHashMap<>();

  private record Syntax(String pattern, String remedy) {
    /** An empty value counts as left out. */
    static Syntax whole(int digits) {
      return new Syntax(
          "(-?\\d{1," + digits + "})?", "Give a whole number of up to " + digits + " digits.");
    }
  }

  private record Rule(String name, Syntax syntax, boolean required) {
    Stream<Fault> faults(UriInfo address) {
      List<String> given = address.getQueryParameters().getOrDefault(name, List.of());
      if (required && given.stream().allMatch(String::isEmpty)) {
        return Stream.of(new Fault(name, "It is missing.", syntax.remedy()));
      }
      return given.stream()
          .filter(text -> !text.matches(syntax.pattern()))
          .map(text -> new Fault(name, Wording.quoted(text) + " cannot be used.", syntax.remedy()));
    }
  }

  @ServerRequestFilter
  public void check(ResourceInfo route, UriInfo address, HttpServerRequest request) {
    if (ErrorResponses.isForScripts(request)) {
      List<Fault> faults =
          rules.computeIfAbsent(route.getResourceMethod(), QueryCheck::rulesOf).stream()
              .flatMap(rule -> rule.faults(address))
              .toList();
      if (!faults.isEmpty()) {
        throw new InvalidInputException(faults);
      }
    }
  }

  private static List<Rule> rulesOf(Method route) {
    return Stream.of(route.getParameters()).flatMap(QueryCheck::rulesOf).toList();
  }

  private static Stream<Rule> rulesOf(Parameter parameter) {
    if (parameter.isAnnotationPresent(BeanParam.class)) {
      return Stream.of(parameter.getType().getDeclaredConstructors())
          .flatMap(constructor -> Stream.of(constructor.getParameters()))
          .flatMap(QueryCheck::rulesOf);
    }
    RestQuery query = parameter.getAnnotation(RestQuery.class);
    Syntax syntax =
        SYNTAX.get(
            parameter.getParameterizedType() instanceof ParameterizedType list
                ? list.getActualTypeArguments()[0]
                : parameter.getType());
    if (query == null || syntax == null) {
      return Stream.empty();
    }
    boolean required =
        parameter.getType().isPrimitive()
            && !syntax.equals(FLAG)
            && !parameter.isAnnotationPresent(DefaultValue.class);
    return Stream.of(
        new Rule(query.value().isEmpty() ? parameter.getName() : query.value(), syntax, required));
  }
}
