package farebox.server.run.plan;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Limits;
import farebox.server.web.Query;
import farebox.server.web.TypedNumbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A time and the seats left, as an address gives them. {@code seatsLeft} stands for every leg,
 * {@code seatsLeft.LEG} for one, and {@code seatsLeft.LEG.CABIN} for one cabin of it.
 *
 * @param seatsLeft by resource
 */
record OfferQuery(double daysBefore, int[] seatsLeft) {

  private static final String SEATS = "seatsLeft";

  /** Where nothing is given, sales have just opened. */
  static OfferQuery read(CompiledScenario scenario, Query query) {
    List<Fault> faults = new ArrayList<>();
    var numbers = new TypedNumbers(query::text, faults);
    double opening = scenario.horizon().length();
    double daysBefore = numbers.number("daysBefore", "daysBefore", opening, opening);
    int everywhere = numbers.whole(SEATS, SEATS, Integer.MAX_VALUE, Limits.SEATS);
    Set<String> known = new HashSet<>(Set.of(SEATS));
    int[] seatsLeft = new int[scenario.supply().resourceCount()];
    for (int at = 0; at < seatsLeft.length; at++) {
      Resource resource = scenario.supply().resource(at);
      String leg = SEATS + "." + resource.leg().id();
      String cabin = leg + "." + resource.cabin();
      known.addAll(List.of(leg, cabin));
      seatsLeft[at] =
          numbers.whole(
              cabin, cabin, numbers.whole(leg, leg, everywhere, Limits.SEATS), resource.capacity());
    }
    for (String name : query.address().getQueryParameters().keySet()) {
      if (name.startsWith(SEATS) && !known.contains(name)) {
        faults.add(
            new Fault(
                name,
                "There is no such leg or cabin.",
                "Name one as seatsLeft.LEG or seatsLeft.LEG.CABIN."));
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults.stream().distinct().toList());
    }
    return new OfferQuery(daysBefore, seatsLeft);
  }
}
