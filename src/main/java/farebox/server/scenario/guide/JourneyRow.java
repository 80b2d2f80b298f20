package farebox.server.scenario.guide;

import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.List;

/** The fields of one journey. One without a price and passengers is not sold. */
public record JourneyRow(FormDocument form, int from, int to, String title, String formerKey) {
  private static final double MIN_ELASTICITY = 0.01;
  private static final double MAX_ELASTICITY = 20;

  public String key() {
    return from + "." + to;
  }

  public List<FormField> fields() {
    return List.of(price(), passengers(), lateShare(), earlyElasticity(), lateElasticity());
  }

  FormField price() {
    return field("price", "Today's price", "");
  }

  private FormField passengers() {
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

  LineDescription.Journey read() {
    double today = price().number(0.01, GuideForm.MAX_MONEY);
    double all = passengers().number(0.01, 1_000_000);
    double late = lateShare().share(0, 1);
    return new LineDescription.Journey(
        from,
        to,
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
