package farebox.engine.timetable;

import java.util.HashSet;
import java.util.Set;

/** Hands out each name once. Asked again, it numbers the name: "Ash", "Ash (2)". */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  public String take(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }
}
