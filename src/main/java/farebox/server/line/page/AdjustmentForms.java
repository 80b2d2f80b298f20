package farebox.server.line.page;

import farebox.engine.model.Network;
import farebox.engine.model.Product;
import farebox.engine.model.Service;
import farebox.format.document.Node;
import farebox.format.document.Origin;
import farebox.server.line.adjustment.LineAdjustments;
import farebox.server.scenario.Revision;
import farebox.server.web.FormDocument;
import java.util.List;
import java.util.stream.Stream;

/**
 * The forms with which an analyst adjusts a line. One that was refused keeps what was typed.
 *
 * @param scenarios those whose timetable it could move to
 */
public record AdjustmentForms(Network network, List<Revision> scenarios, FormDocument refused) {

  /** The adjustment that one of the forms asks for. */
  static Node request(FormDocument form) {
    Origin weekdays = path -> "Weekdays";
    return form.text("kind", "Kind")
        .text("reason", "Reason")
        .text("name", "Name")
        .text("firstDate", "First date")
        .text("lastDate", "Last date")
        .put(
            "weekdays",
            new Node.Sequence(
                weekdays,
                form.values("weekdays").stream()
                    .<Node>map(day -> new Node.Text(weekdays, day))
                    .toList()))
        .text("service", "Service")
        .text("from", "From")
        .text("to", "To")
        .text("cabin", "Cabin")
        .number("withinDays", "Within days")
        .percent("loadAtLeast", "Load at least")
        .text("action", "Action")
        .number("value", "Value")
        .percent("factor", "Demand")
        .checkbox("excluded", "Leave out of the fit")
        .number("seats", "Seats")
        .number("scenario", "Timetable")
        .only(LineAdjustments.fieldsOf(form.value("kind")))
        .node();
  }

  /** Whether the form with this name was the one refused. */
  public boolean isOpen(String name) {
    return refused.value("form").equals(name);
  }

  /** What the form with this name is filled with. */
  public FormDocument fields(String name) {
    return isOpen(name) ? refused : new FormDocument();
  }

  public List<String> services() {
    return network.services().stream().map(Service::id).toList();
  }

  public List<String> stops() {
    return network.legs().stream()
        .flatMap(leg -> Stream.of(leg.from(), leg.to()))
        .distinct()
        .toList();
  }

  public List<String> cabins() {
    return network.products().stream().map(Product::cabin).distinct().toList();
  }

  public List<String> weekdays() {
    return List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  }
}
