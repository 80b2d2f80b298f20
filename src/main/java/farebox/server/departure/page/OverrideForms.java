package farebox.server.departure.page;

import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.format.document.Node;
import farebox.server.departure.Departure;
import farebox.server.departure.override.Action;
import farebox.server.scenario.Revision;
import farebox.server.web.FormDocument;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The forms with which an analyst overrides a departure. One that was refused keeps what was typed.
 *
 * @param forecasts the revisions that it could move to
 */
public record OverrideForms(
    Departure departure, Supply supply, List<Revision> forecasts, FormDocument refused) {
  private static final int SUGGESTED_PRODUCTS = 500;

  /** The override that one of the forms asks for. */
  static Node request(FormDocument form) {
    // The list of forecasts has both numbers in one value.
    form.fill("scenario", form.value("forecast").replaceFirst("/.*", ""))
        .fill("revision", form.value("forecast").replaceFirst(".*/", ""));
    return RulesForm.addTo(form)
        .text("action", "Action")
        .text("reason", "Reason")
        .text("product", "Product")
        .number("price", "Price")
        .text("service", "Train")
        .number("reserved", "Reserved")
        .number("unreserved", "Unreserved")
        .number("scenario", "Forecast")
        .number("revision", "Forecast")
        .only(Action.named(form.value("action")).map(Action::fields).orElse(List.of()))
        .node();
  }

  /** Whether the form with this name was the one refused. */
  public boolean isOpen(String name) {
    return refused.value("form").equals(name);
  }

  /** What the form with this name is filled with. */
  public FormDocument fields(String name) {
    return isOpen(name) ? refused : RulesForm.filledFrom(departure.rules());
  }

  public List<String> products() {
    return IntStream.range(0, Math.min(SUGGESTED_PRODUCTS, supply.productCount()))
        .mapToObj(product -> supply.product(product).id())
        .toList();
  }

  public List<String> trains() {
    return supply.trains().stream().map(Train::id).toList();
  }
}
