package farebox.server.scenario.guide;

import farebox.engine.model.ClockTime;
import farebox.engine.model.Coaches;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Wording;
import farebox.format.table.Times;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one train. A row without a name, seats or coaches is no train. */
public record TrainRow(
    FormField name,
    FormField direction,
    FormField leaves,
    FormField seats,
    FormField coachSeats,
    FormField coaches,
    FormField coachCost,
    FormField popularity) {

  static TrainRow of(int number, FormDocument form) {
    BiFunction<String, String, FormField> field =
        (name, label) -> form.field(name + "." + number, label + " of service " + number);
    return new TrainRow(
        field.apply("train", "Name"),
        field.apply("direction", "Direction"),
        field.apply("leaves", "Leaving time"),
        field.apply("seats", "Seats"),
        field.apply("coachSeats", "Seats a coach"),
        field.apply("coaches", "Most coaches"),
        field.apply("coachCost", "Cost of a coach"),
        field.apply("popularity", "Popularity"));
  }

  public boolean runsBack() {
    return direction.text().equals("back");
  }

  boolean isBlank() {
    return Stream.of(name, leaves, seats, coachSeats, coaches, coachCost)
        .allMatch(FormField::isBlank);
  }

  LineDescription.Train withSeats() {
    return new LineDescription.Train(
        name.asName(), runsBack(), departs(), (int) seats.whole(1, Limits.SEATS), null, weight());
  }

  LineDescription.Train withCoaches(boolean unreserved, double penalty) {
    String title = name.asName();
    int each = (int) coachSeats.whole(1, Limits.SEATS);
    int most = (int) coaches.whole(1, Limits.COACHES);
    double cost = coachCost.number(0, GuideForm.MAX_MONEY);
    var choice =
        new Coaches(each, most, unreserved ? 1 : 0, unreserved ? most : 0, cost, penalty, 1);
    return new LineDescription.Train(title, runsBack(), departs(), 0, choice, weight());
  }

  private @Nullable ClockTime departs() {
    if (leaves.isBlank()) {
      return null;
    }
    Optional<ClockTime> time = Times.typed(leaves.text());
    if (time.isEmpty()) {
      leaves.reject(
          Wording.quoted(leaves.text()) + " is not a time of day.", "Write it like 18:05.");
    }
    return time.orElse(null);
  }

  private double weight() {
    return popularity.isBlank() ? 1 : popularity.number(0.01, 1_000_000);
  }
}
