package farebox.server.departure;

import jakarta.persistence.Embeddable;
import java.util.Arrays;

/** What a departure has sold, net of cancellations. */
@Embeddable
public class SalesTotals {
  private int[] tickets;
  private long entries;
  private double revenue;
  private double[] revenues;
  private long earlierSeats;

  protected SalesTotals() {
    this(0);
  }

  SalesTotals(int products) {
    tickets = new int[products];
    revenues = new double[0];
  }

  /** Records the revenue of seats sold or, if negative, returned, and gives the entry's number. */
  public long enter(int product, int seats, double price) {
    revenue += seats * price;
    if (product >= 0 && revenues.length > 0) {
      revenues = revenues.clone();
      revenues[product] += seats * price;
    }
    entries++;
    return entries;
  }

  public void setTickets(int[] byProduct) {
    tickets = byProduct.clone();
  }

  /** Takes a line's tickets and revenue by product, as they were counted from its ledger. */
  public void recount(int[] ticketsByProduct, double[] revenueByProduct) {
    setTickets(ticketsByProduct);
    revenues = revenueByProduct.clone();
    revenue = Arrays.stream(revenues).sum();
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
