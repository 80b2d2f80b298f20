package farebox.server.scenario.guide;

import farebox.engine.model.Coaches;
import farebox.engine.validation.Limits;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The fields of one train. A row without a name, seats or coaches is no train. */
public record TrainRow(
    FormField name,
    FormField seats,
    FormField coachSeats,
    FormField coaches,
    FormField coachCost,
    FormField popularity) {

  static TrainRow of(int number, FormDocument form) {
    BiFunction<String, String, FormField> field =
        (name, label) -> form.field(name + "." + number, label + " of train " + number);
    return new TrainRow(
        field.apply("train", "Name"),
        field.apply("seats", "Seats"),
        field.apply("coachSeats", "Seats a coach"),
        field.apply("coaches", "Most coaches"),
        field.apply("coachCost", "Cost of a coach"),
        field.apply("popularity", "Popularity"));
  }

  boolean isBlank() {
    return Stream.of(name, seats, coachSeats, coaches, coachCost).allMatch(FormField::isBlank);
  }

  LineDescription.Train withSeats() {
    return new LineDescription.Train(
        name.asName(), (int) seats.whole(1, Limits.SEATS), null, weight());
  }

  LineDescription.Train withCoaches(boolean unreserved, double penalty) {
    String title = name.asName();
    int each = (int) coachSeats.whole(1, Limits.SEATS);
    int most = (int) coaches.whole(1, Limits.COACHES);
    double cost = coachCost.number(0, GuideForm.MAX_MONEY);
    var choice =
        new Coaches(each, most, unreserved ? 1 : 0, unreserved ? most : 0, cost, penalty, 1);
    return new LineDescription.Train(title, 0, choice, weight());
  }

  private double weight() {
    return popularity.isBlank() ? 1 : popularity.number(0.01, 1_000_000);
  }
}
