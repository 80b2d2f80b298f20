package farebox.engine.forecast.exposure;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what a history leaves open, so that each kind of gap is said once. */
public final class Gaps {
  private static final int MAX_NAMED = 8;

  private final Map<Gap, List<String>> names = new EnumMap<>(Gap.class);
  private final Map<Gap, Integer> bookings = new EnumMap<>(Gap.class);
  private final Set<Gap> general = EnumSet.noneOf(Gap.class);

  /** The gap concerns the whole history. */
  public void add(Gap gap) {
    general.add(gap);
  }

  /** The gap concerns this product or market. */
  public void add(Gap gap, String name) {
    names.computeIfAbsent(gap, same -> new ArrayList<>()).add(name);
  }

  /** The gap concerns one more booking. */
  public void count(Gap gap) {
    bookings.merge(gap, 1, Integer::sum);
  }

  public List<Fault> notes() {
    List<Fault> notes = new ArrayList<>();
    general.forEach(gap -> notes.add(new Fault("history", gap.cause, gap.remedy)));
    names.forEach(
        (gap, all) -> {
          String first =
              all.stream().limit(MAX_NAMED).map(Wording::quoted).collect(Collectors.joining(", "));
          notes.add(
              new Fault(
                  all.size() > MAX_NAMED
                      ? first + " and " + (all.size() - MAX_NAMED) + " more"
                      : first,
                  gap.cause,
                  gap.remedy));
        });
    bookings.forEach(
        (gap, count) ->
            notes.add(new Fault(NumberText.count(count, "booking"), gap.cause, gap.remedy)));
    return notes;
  }
}
