package farebox.server.departure.page;

import farebox.engine.live.Pins;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.departure.offer.DepartureOffers;
import farebox.server.web.PagedTable;
import farebox.server.web.Query;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The offers on a departure's page, those that the analyst has overridden first. */
public record OnSaleView(DepartureOffers list, Pins pins, Money money, Query query) {

  public String search() {
    return query.text("product");
  }

  public PagedTable table() {
    return PagedTable.of(
        matching(),
        query.page("offers"),
        List.of(
            PagedTable.text("Product", DepartureOffers.Offer::product),
            PagedTable.number(
                "Price",
                offer -> offer.price() == null ? NumberText.DASH : money.price(offer.price())),
            PagedTable.number(
                "Seats left",
                offer ->
                    offer.seatsLeft() == null ? "No limit" : NumberText.whole(offer.seatsLeft())),
            PagedTable.text("Status", this::status)));
  }

  private List<DepartureOffers.Offer> matching() {
    String wanted = search().strip().toLowerCase(Locale.ROOT);
    return list.offers().stream()
        .filter(offer -> offer.product().toLowerCase(Locale.ROOT).contains(wanted))
        .sorted(Comparator.comparing(offer -> pins.of(offer.product()).isEmpty()))
        .toList();
  }

  private String status(DepartureOffers.Offer offer) {
    if (Objects.equals(offer.seatsLeft(), 0)) {
      return "Sold out";
    }
    return pins.of(offer.product())
        .map(pin -> pin.price() == null ? "Closed by an analyst" : "Pinned")
        .orElse(offer.price() == null ? "Closed by the policy" : "On sale");
  }
}
