package farebox.engine.sales;

import java.util.List;

/** A control that changes some of another's answers and passes the rest through. */
public abstract class ForwardingControl implements Control {

  private final Control inner;

  protected ForwardingControl(Control inner) {
    this.inner = inner;
  }

  @Override
  public double price(int product) {
    return inner.price(product);
  }

  @Override
  public boolean onlyRises() {
    return inner.onlyRises();
  }

  @Override
  public void requested() {
    inner.requested();
  }

  @Override
  public void booked(int product, int seats) {
    inner.booked(product, seats);
  }

  @Override
  public double nextReview() {
    return inner.nextReview();
  }

  @Override
  public void review() {
    inner.review();
  }

  @Override
  public int seatLimit(int resource) {
    return inner.seatLimit(resource);
  }

  @Override
  public List<Formation> coaches() {
    return inner.coaches();
  }

  @Override
  public boolean coachesSettled() {
    return inner.coachesSettled();
  }
}
