package farebox.server.run.form;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cancellations;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Conditions.Organiser;
import farebox.engine.sweep.Parameter;
import farebox.engine.text.NumberText;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of the New run form that says how the simulated demand departs from the forecast. */
public record ConditionsForm(CompiledScenario scenario, FormDocument typed) {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final String EVEN = "evenRequests";
  private static final String BEST_PRICE = "rivalReaction.bestPrice";
  private static final String PRODUCT = "organiser.product";

  /** A number on the form. One with a limit is a share, typed in percent; the others are money. */
  public enum Field {
    DEMAND("demandFactor", "Demand, in % of the forecast", 1, Conditions.MAX_FACTOR),
    SHOCK("demandShock", "Demand shock, in %", 0, 1),
    ERROR("forecastError", "Forecast error, in %", 0, Conditions.MAX_FORECAST_ERROR),
    CANCELLED("cancellations.share", "Cancellations, in %", 0, 1),
    CANCELLATION_FEE("cancellations.fee", "Cancellation fee", 0, ANY),
    SPLIT("splitShare", "Split a ticket to save, in %", 0, 1),
    FOLLOW("rivalReaction.follow", "Rivals follow your prices, in %", 0, 1),
    FROM_PRICE("organiser.fromPrice", "Replaces those who would pay", 0, ANY),
    BOUGHT(
        "organiser.factor", "Buys, in % of those", Organiser.DEFAULT_FACTOR, Conditions.MAX_FACTOR),
    RETURNED("organiser.returnShare", "Returns, in %", Organiser.DEFAULT_RETURN_SHARE, 1),
    RETURN_FEE("organiser.fee", "Fee for a return", 0, ANY);

    public final String key;
    public final String label;
    private final double byDefault;
    private final double max;

    Field(String key, String label, double byDefault, double max) {
      this.key = key;
      this.label = label;
      this.byDefault = byDefault;
      this.max = max;
    }

    public String meaning() {
      return switch (this) {
        case DEMAND -> "More or fewer customers come than were planned for.";
        case SHOCK -> "The standard deviation of a swing that all journeys share on a departure.";
        case ERROR -> "What customers would pay or choose is misjudged by up to this much.";
        case CANCELLED -> "The share of bookings that are given back before departure.";
        case CANCELLATION_FEE, RETURN_FEE -> "Kept from the refund of each ticket.";
        case SPLIT -> "They buy two shorter tickets wherever those cost less.";
        case FOLLOW -> "At 50, a rival adds 5% when you add 10% to your current prices.";
        case FROM_PRICE -> "Customers who would pay this or more travel with the group instead.";
        case BOUGHT -> "He buys when sales open, for more than will travel.";
        case RETURNED -> "The share of his tickets that come back at departure.";
      };
    }

    public String placeholder() {
      return NumberText.significant(shown(byDefault), 3);
    }

    private double shown(double value) {
      return max == ANY ? value : 100 * value;
    }

    private void write(double value, FormDocument form) {
      form.fill(key, value == byDefault ? "" : NumberText.plain(shown(value)));
    }

    private double read(FormDocument form) {
      FormField field = form.field(key, label);
      if (field.isBlank()) {
        return byDefault;
      }
      return max == ANY ? field.number(0, max) : field.share(0, max);
    }
  }

  public Set<Field> demandFields() {
    Set<Field> fields = EnumSet.range(Field.DEMAND, Field.CANCELLATION_FEE);
    if (Parameter.SPLIT_SHARE.appliesTo(scenario)) {
      fields.add(Field.SPLIT);
    }
    if (hasRivals()) {
      fields.add(Field.FOLLOW);
    }
    return fields;
  }

  public boolean hasRivals() {
    return !scenario.source().forecast().rivals().isEmpty();
  }

  public boolean isBestPrice() {
    return !typed.value(BEST_PRICE).isEmpty();
  }

  public Set<Field> organiserFields() {
    return EnumSet.range(Field.FROM_PRICE, Field.RETURN_FEE);
  }

  public boolean isEven() {
    return !typed.value(EVEN).isEmpty();
  }

  /** Empty without an organiser. */
  public String organisedProduct() {
    return typed.value(PRODUCT);
  }

  /** The products whose customers an organiser can replace. */
  public List<String> organisable() {
    return IntStream.range(0, scenario.supply().productCount())
        .filter(product -> Organiser.canReplace(scenario, product))
        .mapToObj(product -> scenario.supply().product(product).id())
        .toList();
  }

  public boolean isChanged() {
    return isEven()
        || isBestPrice()
        || !organisedProduct().isEmpty()
        || anyTyped(EnumSet.allOf(Field.class));
  }

  private boolean anyTyped(Set<Field> fields) {
    return fields.stream().anyMatch(field -> !typed.value(field.key).isBlank());
  }

  Conditions read() {
    var cancellations =
        new Cancellations(Field.CANCELLED.read(typed), Field.CANCELLATION_FEE.read(typed));
    var organiser =
        new Organiser(
            organisedProduct(),
            Field.FROM_PRICE.read(typed),
            Field.BOUGHT.read(typed),
            Field.RETURNED.read(typed),
            Field.RETURN_FEE.read(typed));
    if (organisedProduct().isEmpty() && anyTyped(organiserFields())) {
      typed
          .field(PRODUCT, "Group organiser")
          .reject("He has terms but no journey.", "Choose his journey, or empty his fields.");
    }
    var reaction = new Conditions.RivalReaction(Field.FOLLOW.read(typed), isBestPrice());
    return new Conditions(
        Field.DEMAND.read(typed),
        Field.SHOCK.read(typed),
        Field.ERROR.read(typed),
        isEven(),
        cancellations.share() > 0 ? cancellations : null,
        organisedProduct().isEmpty() ? null : organiser,
        reaction.bestPrice() || reaction.follow() > 0 ? reaction : null,
        Field.SPLIT.read(typed));
  }

  /** Fills the fields in as {@link #read} would find them. */
  static void write(Conditions conditions, FormDocument form) {
    Field.DEMAND.write(conditions.demandFactor(), form);
    Field.SHOCK.write(conditions.demandShock(), form);
    Field.ERROR.write(conditions.forecastError(), form);
    form.fill(EVEN, conditions.evenRequests() ? "on" : "");
    Cancellations cancellations = conditions.cancellations();
    if (cancellations != null) {
      Field.CANCELLED.write(cancellations.share(), form);
      Field.CANCELLATION_FEE.write(cancellations.fee(), form);
    }
    Field.SPLIT.write(conditions.splitShare(), form);
    Conditions.RivalReaction reaction = conditions.rivalReaction();
    if (reaction != null) {
      Field.FOLLOW.write(reaction.follow(), form);
      form.fill(BEST_PRICE, reaction.bestPrice() ? "on" : "");
    }
    Organiser organiser = conditions.organiser();
    if (organiser != null) {
      form.fill(PRODUCT, organiser.product());
      Field.FROM_PRICE.write(organiser.fromPrice(), form);
      Field.BOUGHT.write(organiser.factor(), form);
      Field.RETURNED.write(organiser.returnShare(), form);
      Field.RETURN_FEE.write(organiser.fee(), form);
    }
  }
}
