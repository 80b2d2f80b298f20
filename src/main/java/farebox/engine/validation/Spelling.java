package farebox.engine.validation;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the name that a user probably meant. */
public final class Spelling {

  private static final int MAX_NAMES_LISTED = 15;
  private static final int SHORTEST_PART = 3;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private Spelling() {}

  /** A name without case, spaces or punctuation: "Min price" and "min_price" fold alike. */
  public static String folded(String name) {
    return PUNCTUATION
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** As {@link #folded}, and without accents: "Zürich HB" and "ZURICH-HB" fold alike. */
  public static String unaccented(String name) {
    return PUNCTUATION
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The known name that is a few slips of the hand away, or else that holds the one typed. */
  public static Optional<String> closest(String typed, Collection<String> known) {
    String wanted = folded(Wording.shortened(typed));
    int fewest = Math.min(3, (wanted.length() + 1) / 3) + 1;
    String best = null;
    for (String name : known) {
      int edits = edits(wanted, folded(name));
      if (edits < fewest) {
        fewest = edits;
        best = name;
      }
    }
    return Optional.ofNullable(best)
        .or(() -> known.stream().filter(name -> overlap(wanted, folded(name))).findFirst());
  }

  /** A remedy for an unknown name: the likely one, or else those to choose from. */
  public static String remedy(String typed, Collection<String> known) {
    return closest(typed, known).map(Spelling::suggestion).orElseGet(() -> choices(known));
  }

  public static String suggestion(String name) {
    return "Did you mean " + Wording.quoted(name) + "?";
  }

  private static String choices(Collection<String> known) {
    if (known.isEmpty()) {
      return "Remove it.";
    }
    Stream<String> listed = known.stream().limit(MAX_NAMES_LISTED).map(Wording::shortened);
    String end = known.size() > MAX_NAMES_LISTED ? ", …" : ".";
    return listed.collect(Collectors.joining(", ", "Use one of: ", end));
  }

  private static boolean overlap(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_PART
        && (one.contains(other) || other.contains(one));
  }

  /** Insertions, deletions, replacements and swaps of neighbours (optimal string alignment). */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    Arrays.setAll(cost[0], j -> j);
    for (int i = 1; i <= from.length(); i++) {
      cost[i][0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (swapped(from, i, to, j)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }

  private static boolean swapped(String from, int i, String to, int j) {
    return i > 1
        && j > 1
        && from.charAt(i - 1) == to.charAt(j - 2)
        && from.charAt(i - 2) == to.charAt(j - 1);
  }
}
