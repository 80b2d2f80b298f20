package farebox.server.scenario.guide;

import farebox.engine.model.Pricing;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.List;
import java.util.stream.Stream;

/** The fields of one journey. One without a price and passengers is not sold. */
public record JourneyRow(FormDocument form, int from, int to, String title, String formerKey) {
  private static final double MIN_ELASTICITY = 0.01;
  private static final double MAX_ELASTICITY = 20;

  public String key() {
    return from + "." + to;
  }

  /** Those that the demand on the way out follows from. */
  List<FormField> fields() {
    return List.of(price(), passengers(), lateShare(), earlyElasticity(), lateElasticity());
  }

  public FormField price() {
    return field("price", "Today's price", "");
  }

  public FormField fares() {
    return field("fareList", "Fares", "");
  }

  public FormField passengersBack() {
    return field("passengersBack", "Passengers back", "");
  }

  public List<FormField> behaviour() {
    return List.of(lateShare(), earlyElasticity(), lateElasticity());
  }

  public FormField passengers() {
    return field("passengers", "Passengers", "");
  }

  private FormField lateShare() {
    return field("lateShare", "Percent who book late", "40");
  }

  private FormField earlyElasticity() {
    return field("earlyElasticity", "Elasticity early on", "1.5");
  }

  private FormField lateElasticity() {
    return field("lateElasticity", "Elasticity near departure", "0.8");
  }

  /** If stations have moved, the text was sent under the journey's former key. */
  private FormField field(String name, String label, String initial) {
    String text = form.field(name + formerKey, label, initial).text();
    return new FormField(form, name + "." + key(), label + ", " + title, text);
  }

  boolean isBlank() {
    return price().isBlank() && passengers().isBlank();
  }

  double todaysPrice() {
    return price().number(0.01, GuideForm.MAX_MONEY);
  }

  /** The fares that were typed in money. Today's price must be one of them. */
  Pricing faresInMoney() {
    FormField list = fares();
    // A comma separates fares only before a space, since 9,99 is one fare.
    String[] items =
        list.text().replaceAll("\\p{Sc}", " ").strip().split("(?:[\\s;]|,(?=\\s))+", -1);
    List<Double> fares =
        Stream.of(items)
            .map(item -> list.with(item).number(0.01, GuideForm.MAX_MONEY))
            .distinct()
            .toList();
    if (list.fault().isEmpty() && !fares.contains(todaysPrice())) {
      price()
          .reject("It is not one of this journey's fares.", "Give the fare that sells most today.");
    }
    return new Pricing.Fares(fares);
  }

  /** Without passengers of its own, the way back has as many as the way out. */
  LineDescription.Travellers read(boolean back) {
    double today = todaysPrice();
    double all =
        (back && !passengersBack().isBlank() ? passengersBack() : passengers())
            .number(0.01, 1_000_000);
    double late = lateShare().share(0, 1);
    return new LineDescription.Travellers(
        new JourneyDemand(today, all * (1 - late), elasticity(earlyElasticity())),
        new JourneyDemand(today, all * late, elasticity(lateElasticity())));
  }

  /** Some write an elasticity with a minus and some without. Both mean the same. */
  private static double elasticity(FormField field) {
    return field
        .with(field.text().strip().replaceFirst("^[-−–]", ""))
        .number(MIN_ELASTICITY, MAX_ELASTICITY);
  }
}
