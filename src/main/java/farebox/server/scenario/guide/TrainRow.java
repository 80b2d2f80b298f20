package farebox.server.scenario.guide;

import farebox.engine.model.Coaches;
import farebox.engine.validation.Limits;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The fields of one train. A row without a name, seats or coaches is no train. */
public record TrainRow(
    Field name, Field seats, Field coachSeats, Field coaches, Field coachCost, Field popularity) {

  static TrainRow of(int number, UnaryOperator<String> typed) {
    BiFunction<String, String, Field> field =
        (name, label) ->
            new Field(
                name + "." + number,
                label + " of train " + number,
                typed.apply(name + "." + number));
    return new TrainRow(
        field.apply("train", "Name"),
        field.apply("seats", "Seats"),
        field.apply("coachSeats", "Seats a coach"),
        field.apply("coaches", "Most coaches"),
        field.apply("coachCost", "Cost of a coach"),
        field.apply("popularity", "Popularity"));
  }

  boolean isBlank() {
    return Stream.of(name, seats, coachSeats, coaches, coachCost).allMatch(Field::isBlank);
  }

  LineDescription.Train withSeats(FieldReader reader) {
    return new LineDescription.Train(
        reader.name(name), reader.whole(seats, 1, Limits.SEATS), null, popularity(reader));
  }

  LineDescription.Train withCoaches(FieldReader reader, boolean unreserved, double penalty) {
    String title = reader.name(name);
    int each = reader.whole(coachSeats, 1, Limits.SEATS);
    int most = reader.whole(coaches, 1, Limits.COACHES);
    double cost = reader.number(coachCost, 0, GuideForm.MAX_MONEY);
    var choice =
        new Coaches(each, most, unreserved ? 1 : 0, unreserved ? most : 0, cost, penalty, 1);
    return new LineDescription.Train(title, 0, choice, popularity(reader));
  }

  private double popularity(FieldReader reader) {
    return popularity.isBlank() ? 1 : reader.number(popularity, 0.01, 1_000_000);
  }
}
