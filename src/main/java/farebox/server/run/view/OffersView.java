package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.compiled.Supply;
import farebox.engine.explain.Journey;
import farebox.engine.model.Fault;
import farebox.engine.run.LegResult;
import farebox.engine.run.OfferSnapshot;
import farebox.engine.text.NumberText;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What the policy in focus has on sale at a chosen time and seats left.
 *
 * @param offers empty until the question is asked, and if it has faults
 */
public record OffersView(ResultView page, List<OfferSnapshot.Offer> offers, List<Fault> faults) {

  /** With more legs than this, the form sets them only all together. */
  private static final int MAX_LEG_FIELDS = 24;

  /** The field for the seats left in one cabin of one leg. */
  public record LegField(String key, String label, String value) {}

  public String daysBefore() {
    String typed = page.query().text("daysBefore");
    return typed.isEmpty() ? NumberText.plain(page.run().daysBefore().get(0)) : typed;
  }

  public String seatsLeft() {
    return page.query().text("seatsLeft");
  }

  public List<LegField> legFields() {
    List<LegResult> legs = page.focus().result().legs();
    return legs.size() == 1 || legs.size() > MAX_LEG_FIELDS
        ? List.of()
        : legs.stream().map(this::field).toList();
  }

  private LegField field(LegResult leg) {
    String key = "seatsLeft." + leg.leg() + "." + leg.cabin();
    return new LegField(key, leg.name(), page.query().text(key));
  }

  public boolean isSetByLeg() {
    return legFields().stream().anyMatch(field -> !field.value().isEmpty());
  }

  public String sentence() {
    long open = offers.stream().filter(offer -> offer.price() != null).count();
    return "%s has %s of %s on sale."
        .formatted(
            page.focus().quoted(),
            NumberText.whole(open),
            NumberText.count(offers.size(), "product"));
  }

  public PagedTable table() {
    return PagedTable.of(
        offers,
        page.query().page("offered"),
        List.of(
            text("Product", OfferSnapshot.Offer::product),
            text("Journey", this::journey),
            number("Price", this::price),
            number("Seats left", offer -> NumberText.whole(offer.seatsLeft()))));
  }

  private String journey(OfferSnapshot.Offer offer) {
    Supply supply = page.scenario().get().supply();
    Journey journey = Journey.of(supply, supply.productIndex(offer.product()));
    return (journey.services().isEmpty() ? "" : journey.services() + ": ") + journey.name();
  }

  private String price(OfferSnapshot.Offer offer) {
    Double price = offer.price();
    if (price != null) {
      return page.money().price(price);
    }
    return Objects.equals(offer.seatsLeft(), 0) ? "Sold out" : "Closed";
  }

  /** The same question, for the table's page number to follow. */
  public String pagePath() {
    String asked =
        page.query().form().names().stream()
            .filter(name -> !name.equals("offered"))
            .map(name -> Query.encode(name) + "=" + Query.encode(page.query().text(name)) + "&")
            .collect(Collectors.joining());
    return page.path() + "/offers?" + asked + "offered=";
  }
}
