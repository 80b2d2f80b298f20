package farebox;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which packages of one layer may use which. A row reads {@code user, user: used used}, and covers
 * the packages below a user too, unless they have rows of their own. A used name that has no row,
 * such as {@code solver}, stands for all the rows below it. The layer's own package is free.
 */
final class AllowedUses {
  private final String prefix;
  private final List<String> foundations;
  private final Map<String, List<String>> rows = new HashMap<>();

  AllowedUses(String layer, List<String> foundations, String table) {
    this.prefix = layer + ".";
    this.foundations = foundations;
    for (String line : table.lines().toList()) {
      String[] sides = line.split(":", -1);
      for (String user : sides[0].split(", ")) {
        rows.put(user, List.of(sides[1].strip().split(" ")));
      }
    }
  }

  Set<String> breaches(JavaClasses classes) {
    Set<String> breaches = new TreeSet<>();
    for (JavaClass user : classes) {
      rowOf(user)
          .ifPresent(
              from ->
                  user.getDirectDependenciesFromSelf().stream()
                      .map(Dependency::getTargetClass)
                      .flatMap(used -> rowOf(used).stream())
                      .filter(to -> !allows(from, to))
                      .forEach(to -> breaches.add(from + " uses " + to)));
    }
    return breaches;
  }

  private boolean allows(String from, String to) {
    return to.equals(from)
        || foundations.contains(to)
        || rows.get(from).stream()
            .anyMatch(used -> rows.containsKey(used) ? to.equals(used) : to.startsWith(used + "."));
  }

  /** The most specific row of a class in this layer. A package without a row fails the test. */
  private Optional<String> rowOf(JavaClass type) {
    if (!type.getPackageName().startsWith(prefix)) {
      return Optional.empty();
    }
    String name = type.getPackageName() + ".";
    return Optional.of(
        rows.keySet().stream()
            .filter(row -> name.startsWith(prefix + row + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError("List what " + name + " may use.")));
  }
}
