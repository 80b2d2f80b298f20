package farebox.server.departure.offer;

import farebox.engine.live.LiveDesk;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.booking.Bookings;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * This process's copy of one departure's control. It holds nothing that the database does not, so
 * it may be dropped at any time. Only the holder of its lock uses it.
 */
public final class CachedDesk {
  private final ReentrantLock lock = new ReentrantLock();
  private final Bookings bookings;

  private @Nullable LiveDesk desk;
  private long solve;
  private long entered;
  private int reviews;

  CachedDesk(Bookings bookings) {
    this.bookings = bookings;
  }

  ReentrantLock lock() {
    return lock;
  }

  /** Takes the desk that a full solve has just made. */
  public void adopt(LiveDesk fresh, ActivePlan.FullSolve fullSolve) {
    desk = fresh;
    solve = fullSolve.solve();
    entered = fullSolve.entries();
    reviews = 0;
  }

  /** Whether it has this plan or a newer one, so that catching up takes no solve or review. */
  boolean holds(ActivePlan plan) {
    long wanted = plan.fullSolve().solve();
    return desk != null
        && (solve > wanted || (solve == wanted && reviews >= plan.reviews().size()));
  }

  /** Brings the desk up to a plan and to the departure's last entry. */
  LiveDesk catchUp(Departure departure, ActivePlan plan, Supplier<LiveDesk> solver) {
    if (desk == null || solve < plan.fullSolve().solve()) {
      adopt(solver.get(), plan.fullSolve());
    }
    while (!holds(plan)) {
      ActivePlan.Review review = plan.reviews().get(reviews);
      if (entered > review.entries()) {
        // The review was held elsewhere, without sales that this desk has seen meanwhile.
        adopt(desk().reopened(), plan.fullSolve());
      } else {
        enterUpTo(departure, review.entries());
        review(review.daysLeft());
      }
    }
    enterUpTo(departure, departure.sales().entries());
    return desk();
  }

  /** Reviews the checkpoints that are due, and returns the record from which others replay that. */
  public ActivePlan.Review review(double daysLeft) {
    desk().review(daysLeft);
    reviews++;
    return new ActivePlan.Review(entered, daysLeft);
  }

  /** Drops a desk whose state may be ahead of the database. */
  public void discard() {
    desk = null;
  }

  private void enterUpTo(Departure departure, long entry) {
    if (entry > entered) {
      bookings.between(departure, entered, entry).forEach(desk()::enter);
      entered = entry;
    }
  }

  private LiveDesk desk() {
    return Objects.requireNonNull(desk);
  }
}
