package farebox.server.departure.page;

import farebox.engine.live.Pins;
import farebox.server.departure.offer.OfferList;
import farebox.server.web.Figures;
import farebox.server.web.Money;
import farebox.server.web.Query;
import farebox.server.web.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The offers on a departure's page, those that the analyst has overridden first. */
public record OffersView(OfferList list, Pins pins, Money money, Query query) {

  public String search() {
    return query.text("product");
  }

  public Table table() {
    return Table.of(
        matching(),
        query.page("offers"),
        List.of(
            Table.text("Product", OfferList.Offer::product),
            Table.number(
                "Price",
                offer -> offer.price() == null ? Figures.DASH : money.price(offer.price())),
            Table.number(
                "Seats left",
                offer -> offer.seatsLeft() == null ? "No limit" : Figures.whole(offer.seatsLeft())),
            Table.text("Status", this::status)));
  }

  private List<OfferList.Offer> matching() {
    String wanted = search().strip().toLowerCase(Locale.ROOT);
    return list.offers().stream()
        .filter(offer -> offer.product().toLowerCase(Locale.ROOT).contains(wanted))
        .sorted(Comparator.comparing(offer -> pins.of(offer.product()).isEmpty()))
        .toList();
  }

  private String status(OfferList.Offer offer) {
    if (Objects.equals(offer.seatsLeft(), 0)) {
      return "Sold out";
    }
    return pins.of(offer.product())
        .map(pin -> pin.price() == null ? "Closed by an analyst" : "Pinned")
        .orElse(offer.price() == null ? "Closed by the policy" : "On sale");
  }
}
