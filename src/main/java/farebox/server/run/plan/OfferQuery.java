package farebox.server.run.plan;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.validation.Limits;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import farebox.server.web.Query;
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
    FormDocument form = query.form();
    double opening = scenario.horizon().length();
    FormField days = form.field("daysBefore", "daysBefore");
    double daysBefore = days.isBlank() ? opening : days.number(0, opening);
    int everywhere = seats(form, SEATS, Integer.MAX_VALUE, Limits.SEATS);
    Set<String> known = new HashSet<>(Set.of(SEATS));
    int[] seatsLeft = new int[scenario.supply().resourceCount()];
    for (int at = 0; at < seatsLeft.length; at++) {
      Resource resource = scenario.supply().resource(at);
      String leg = SEATS + "." + resource.leg().id();
      String cabin = leg + "." + resource.cabin();
      known.addAll(List.of(leg, cabin));
      seatsLeft[at] =
          seats(form, cabin, seats(form, leg, everywhere, Limits.SEATS), resource.capacity());
    }
    for (String name : form.names()) {
      if (name.startsWith(SEATS) && !known.contains(name)) {
        form.field(name, name)
            .reject(
                "There is no such leg or cabin.",
                "Name one as seatsLeft.LEG or seatsLeft.LEG.CABIN.");
      }
    }
    form.throwFaults();
    return new OfferQuery(daysBefore, seatsLeft);
  }

  private static int seats(FormDocument form, String name, int byDefault, int max) {
    FormField field = form.field(name, name);
    return field.isBlank() ? byDefault : (int) field.whole(0, max);
  }
}
