package farebox.format.sales;

import farebox.engine.validation.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks up a network's names by ever looser keys, and stops at the first that finds any. */
public final class Names {

  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");

  /** A data frame writes a column of numbers with gaps as 512.0. */
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=^\\d{1,9})\\.0$");

  private static final Pattern NUMBERED = Pattern.compile("\\p{L}*(\\d+)");

  private final List<UnaryOperator<String>> keys =
      List.of(name -> name, Spelling::folded, Names::loosest);
  private final List<Map<String, Set<String>>> byKey;
  private final Map<String, Set<String>> byNumber;
  private final Map<String, Set<String>> found = new HashMap<>();

  public Names(Collection<String> names) {
    byKey = keys.stream().map(key -> grouped(names, key)).toList();
    byNumber = grouped(names, Names::number);
  }

  /** The names that this one may be: none, one, or several that it fits equally well. */
  public Set<String> like(String name) {
    return found.computeIfAbsent(name, this::search);
  }

  /** As {@link #like}, or else by number where one side has nothing more: 512 may be IC 512. */
  public Set<String> likeOrNumbered(String name) {
    Set<String> alike = like(name);
    String number = number(name);
    if (!alike.isEmpty() || number.isEmpty()) {
      return alike;
    }
    return number.equals(loosest(name)) ? byNumber.getOrDefault(number, Set.of()) : like(number);
  }

  private Set<String> search(String name) {
    for (int at = 0; at < keys.size(); at++) {
      String key = keys.get(at).apply(name);
      Set<String> names = byKey.get(at).get(key);
      if (!key.isEmpty() && names != null) {
        return names;
      }
    }
    return Set.of();
  }

  private static Map<String, Set<String>> grouped(
      Collection<String> names, UnaryOperator<String> key) {
    return names.stream().collect(Collectors.groupingBy(key, Collectors.toSet()));
  }

  private static String loosest(String name) {
    String whole = ZERO_DECIMALS.matcher(name).replaceFirst("");
    return Spelling.unaccented(LEADING_ZEROS.matcher(whole).replaceAll(""));
  }

  private static String number(String name) {
    var numbered = NUMBERED.matcher(loosest(name));
    return numbered.matches() ? numbered.group(1) : "";
  }
}
