package farebox.server.departure.offer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.live.LiveDesk;
import farebox.engine.work.Progress;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.PlanInForce;
import farebox.server.departure.booking.Bookings;
import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;

/** This process's copies of the departures' controls, each used by one thread at a time. */
@ApplicationScoped
public class Replicas {
  private static final int KEPT_IN_MEMORY = 2000;

  /** How long a customer waits for a copy that is being solved or reviewed. */
  private static final long PATIENCE_MILLIS = 2000;

  private final Cache<Long, Replica> replicas =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();
  private final Map<Long, Future<?>> rebuilding = new ConcurrentHashMap<>();
  private final ExecutorService rebuilders = Executors.newFixedThreadPool(2);

  private final Departures departures;
  private final Bookings bookings;
  private final Solver solver;

  Replicas(Departures departures, Bookings bookings, Solver solver) {
    this.departures = departures;
    this.bookings = bookings;
    this.solver = solver;
  }

  /** Works on a departure's copy, however long it must wait. A failure discards the copy. */
  public void use(Departure departure, Consumer<Replica> work) {
    Replica replica = of(departure);
    replica.lock().lock();
    boolean sound = false;
    try {
      work.accept(replica);
      sound = true;
    } finally {
      release(replica, sound);
    }
  }

  /** Brings a copy that is in {@link #use} up to date, solving if it must. */
  public LiveDesk catchUp(Replica replica, Departure departure, PlanInForce plan) {
    PlanInForce.Footing footing = plan.footing();
    return replica.catchUp(
        departure,
        plan,
        () ->
            solver.solve(
                departures.scenario(footing.revision()),
                departure.policy(),
                footing.basis(),
                Progress.NONE));
  }

  /** Asks the departure's desk for prices; empty if it cannot be had in time. */
  Optional<double[]> ask(
      Departure departure, PlanInForce plan, Function<LiveDesk, double[]> question) {
    try {
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
      Optional<double[]> prices = askIfHeld(departure, plan, question, deadline);
      if (prices.isPresent()) {
        return prices;
      }
      rebuild(departure, plan).get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      return askIfHeld(departure, plan, question, deadline);
    } catch (TimeoutException | ExecutionException notInTime) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Optional<double[]> askIfHeld(
      Departure departure, PlanInForce plan, Function<LiveDesk, double[]> question, long deadline)
      throws InterruptedException, TimeoutException {
    Replica replica = of(departure);
    if (!replica.lock().tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      throw new TimeoutException();
    }
    boolean sound = false;
    try {
      Optional<double[]> prices =
          replica.holds(plan)
              ? Optional.of(question.apply(catchUp(replica, departure, plan)))
              : Optional.empty();
      sound = true;
      return prices;
    } finally {
      release(replica, sound);
    }
  }

  private Future<?> rebuild(Departure departure, PlanInForce plan) {
    Runnable work =
        () -> {
          try {
            use(departure, replica -> catchUp(replica, departure, plan));
          } catch (RuntimeException failure) {
            Log.errorf(failure, "The plan of departure %d was not rebuilt", departure.id());
          }
        };
    return rebuilding.compute(
        departure.id(),
        (id, last) -> last == null || last.isDone() ? rebuilders.submit(work) : last);
  }

  private Replica of(Departure departure) {
    return replicas.get(departure.id(), id -> new Replica(bookings));
  }

  private static void release(Replica replica, boolean sound) {
    if (!sound) {
      replica.discard();
    }
    replica.lock().unlock();
  }

  @PreDestroy
  void stop() {
    rebuilders.shutdownNow();
  }
}
