package farebox.server.run.form;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.simulation.Conditions;
import farebox.engine.text.NumberText;
import farebox.server.web.TypedNumbers;
import jakarta.ws.rs.core.MultivaluedMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The part of the New run form that says how the simulated demand departs from the forecast. */
public record ConditionsForm(RunForm form) {

  private static final double ANY = Double.POSITIVE_INFINITY;

  /** A number on the form. A field in percent is read as a share. */
  public record Field(
      String key, String label, String meaning, double byDefault, double most, boolean percent) {

    public String placeholder() {
      return percent
          ? NumberText.plain(Math.round(1000 * byDefault) / 10.0)
          : NumberText.plain(byDefault);
    }

    private void write(double value, MultivaluedMap<String, String> typed) {
      if (value != byDefault) {
        typed.add(
            key,
            BigDecimal.valueOf(value)
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString());
      }
    }

    private double read(TypedNumbers numbers) {
      return percent
          ? numbers.share(key, label, byDefault, most)
          : numbers.number(key, label, byDefault, most);
    }
  }

  private static final Field DEMAND =
      new Field(
          "demandFactor",
          "Demand, in % of the forecast",
          "More or fewer customers come than were planned for.",
          1,
          Conditions.MAX_FACTOR,
          true);
  private static final Field SHOCK =
      new Field(
          "demandShock",
          "Demand shock, in %",
          "The standard deviation of a swing that all journeys share on a departure.",
          0,
          1,
          true);
  private static final Field ERROR =
      new Field(
          "forecastError",
          "Forecast error, in %",
          "What customers would pay or choose is misjudged by up to this much.",
          0,
          Conditions.MAX_FORECAST_ERROR,
          true);
  private static final Field CANCELLED =
      new Field(
          "cancellations.share",
          "Cancellations, in %",
          "The share of bookings that are given back before departure.",
          0,
          1,
          true);
  private static final Field CANCELLATION_FEE =
      new Field(
          "cancellations.fee",
          "Cancellation fee",
          "Kept from the refund of each seat.",
          0,
          ANY,
          false);
  private static final Field FROM_PRICE =
      new Field(
          "organiser.fromPrice",
          "Replaces those who would pay",
          "Customers who would pay this or more travel with the group instead.",
          0,
          ANY,
          false);
  private static final Field BOUGHT =
      new Field(
          "organiser.factor",
          "Buys, in % of those",
          "He buys when sales open, for more than will travel.",
          Conditions.Organiser.DEFAULT_FACTOR,
          Conditions.MAX_FACTOR,
          true);
  private static final Field RETURNED =
      new Field(
          "organiser.returnShare",
          "Returns, in %",
          "The share of his tickets that come back at departure.",
          Conditions.Organiser.DEFAULT_RETURN_SHARE,
          1,
          true);
  private static final Field RETURN_FEE =
      new Field(
          "organiser.fee",
          "Fee for a return",
          "Kept from the refund of each ticket.",
          0,
          ANY,
          false);

  public List<Field> demandFields() {
    return List.of(DEMAND, SHOCK, ERROR, CANCELLED, CANCELLATION_FEE);
  }

  public List<Field> organiserFields() {
    return List.of(FROM_PRICE, BOUGHT, RETURNED, RETURN_FEE);
  }

  public boolean isEven() {
    return !form.value("evenRequests").isEmpty();
  }

  /** Empty without an organiser. */
  public String organisedProduct() {
    return Objects.requireNonNullElse(form.typed().getFirst("organiser.product"), "");
  }

  /** The products whose customers an organiser can replace. */
  public List<String> organisable() {
    CompiledScenario scenario = form.scenario();
    return IntStream.range(0, scenario.supply().productCount())
        .filter(product -> Conditions.Organiser.canReplace(scenario, product))
        .mapToObj(product -> scenario.supply().product(product).id())
        .toList();
  }

  public boolean isChanged() {
    return isEven()
        || !organisedProduct().isEmpty()
        || anyTyped(demandFields())
        || anyTyped(organiserFields());
  }

  private boolean anyTyped(List<Field> fields) {
    return fields.stream().anyMatch(field -> !form.value(field.key()).isEmpty());
  }

  Conditions read(List<Fault> faults) {
    var numbers = new TypedNumbers(form::value, faults);
    var cancellations =
        new Conditions.Cancellations(CANCELLED.read(numbers), CANCELLATION_FEE.read(numbers));
    var organiser =
        new Conditions.Organiser(
            organisedProduct(),
            FROM_PRICE.read(numbers),
            BOUGHT.read(numbers),
            RETURNED.read(numbers),
            RETURN_FEE.read(numbers));
    if (organisedProduct().isEmpty() && anyTyped(organiserFields())) {
      faults.add(
          new Fault(
              "Group organiser",
              "He has terms but no journey.",
              "Choose his journey, or empty his fields."));
    }
    return new Conditions(
        DEMAND.read(numbers),
        SHOCK.read(numbers),
        ERROR.read(numbers),
        isEven(),
        cancellations.share() > 0 ? cancellations : null,
        organisedProduct().isEmpty() ? null : organiser);
  }

  /** Fills the fields in as {@link #read} would find them. */
  static void write(Conditions conditions, MultivaluedMap<String, String> typed) {
    DEMAND.write(conditions.demandFactor(), typed);
    SHOCK.write(conditions.demandShock(), typed);
    ERROR.write(conditions.forecastError(), typed);
    if (conditions.evenRequests()) {
      typed.add("evenRequests", "on");
    }
    Conditions.Cancellations cancellations = conditions.cancellations();
    if (cancellations != null) {
      CANCELLED.write(cancellations.share(), typed);
      CANCELLATION_FEE.write(cancellations.fee(), typed);
    }
    Conditions.Organiser organiser = conditions.organiser();
    if (organiser != null) {
      typed.add("organiser.product", organiser.product());
      FROM_PRICE.write(organiser.fromPrice(), typed);
      BOUGHT.write(organiser.factor(), typed);
      RETURNED.write(organiser.returnShare(), typed);
      RETURN_FEE.write(organiser.fee(), typed);
    }
  }
}
