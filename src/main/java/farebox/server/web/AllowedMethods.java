package farebox.server.web;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the methods that an address takes. A 405 must list them, and Quarkus leaves them out. */
@Singleton
class AllowedMethods {
  /** A path's {@code {name}} or {@code {name:regex}}. */
  private static final Pattern PARAMETER = Pattern.compile("\\{\\w+(?::((?:[^{}]|\\{[^}]*})+))?}");

  private record Route(String method, Pattern path) {}

  private final List<Route> routes;

  AllowedMethods(BeanManager beans) {
    routes =
        beans.getBeans(Object.class).stream()
            .map(Bean::getBeanClass)
            .filter(type -> type.isAnnotationPresent(Path.class))
            .flatMap(type -> Stream.of(type.getMethods()).flatMap(method -> routesOf(type, method)))
            .toList();
  }

  /** In alphabetical order; empty if no route has this path. */
  Set<String> at(String address) {
    String path = address.replaceAll(";[^/]*", "").replaceAll("/+", "/");
    Set<String> methods = new TreeSet<>();
    routes.stream()
        .filter(route -> route.path().matcher(path).matches())
        .forEach(route -> methods.addAll(List.of(route.method(), HttpMethod.OPTIONS)));
    if (methods.contains(HttpMethod.GET)) {
      methods.add(HttpMethod.HEAD);
    }
    return methods;
  }

  private static Stream<Route> routesOf(Class<?> type, Method method) {
    Path own = method.getAnnotation(Path.class);
    String template =
        type.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
    return Stream.of(method.getAnnotations())
        .flatMap(
            annotation ->
                Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
        .map(verb -> new Route(verb.value(), patternOf(template.replace("//", "/"))));
  }

  private static Pattern patternOf(String template) {
    // Only the parameters are patterns. The text between them is quoted.
    String regex =
        PARAMETER
            .matcher(template)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "\\E(" + Objects.requireNonNullElse(found.group(1), "[^/]+") + ")\\Q"));
    return Pattern.compile("\\Q" + regex + "\\E/?");
  }
}
