package farebox.server.departure;

import jakarta.persistence.Embeddable;
import java.util.Arrays;

/** What a departure has sold, net of cancellations. */
@Embeddable
public class Sales {
  private int[] tickets;
  private long entries;
  private double revenue;
  private long earlierSeats;

  protected Sales() {
    this(0);
  }

  Sales(int products) {
    tickets = new int[products];
  }

  /** Records the revenue of seats sold or, if negative, returned, and gives the entry's number. */
  public long enter(int seats, double price) {
    revenue += seats * price;
    entries++;
    return entries;
  }

  public void setTickets(int[] byProduct) {
    tickets = byProduct.clone();
  }

  /** Takes the tickets by product, and their revenue, as they were counted from the ledger. */
  public void recount(int[] byProduct, double total) {
    setTickets(byProduct);
    revenue = total;
  }

  /** Marks seats as sold before Farebox took over, so that they say nothing of the forecast. */
  public void countAsEarlier(long seats) {
    earlierSeats += seats;
  }

  /** By product. */
  public int[] tickets() {
    return tickets.clone();
  }

  public long seats() {
    return Arrays.stream(tickets).asLongStream().sum();
  }

  /** The number of the last booking or cancellation. */
  public long entries() {
    return entries;
  }

  public double revenue() {
    return revenue;
  }

  public long earlierSeats() {
    return earlierSeats;
  }
}
