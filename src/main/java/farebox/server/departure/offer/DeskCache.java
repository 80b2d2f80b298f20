package farebox.server.departure.offer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.live.LiveDesk;
import farebox.engine.live.PolicyPrices;
import farebox.engine.work.Progress;
import farebox.server.departure.ActivePlan;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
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
import java.util.function.Supplier;

/** This process's copies of the departures' controls, each used by one thread at a time. */
@ApplicationScoped
public class DeskCache {
  private static final int KEPT_IN_MEMORY = 2000;

  /** How long a customer waits for a copy that is being solved or reviewed. */
  private static final long MAX_WAIT_MILLIS = 2000;

  private final Cache<Long, CachedDesk> desks =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();
  private final Map<Long, Future<?>> rebuilding = new ConcurrentHashMap<>();
  private final ExecutorService rebuilders = Executors.newFixedThreadPool(2);

  private final Departures departures;
  private final Bookings bookings;
  private final Solver solver;

  DeskCache(Departures departures, Bookings bookings, Solver solver) {
    this.departures = departures;
    this.bookings = bookings;
    this.solver = solver;
  }

  /** Works on a departure's copy, however long it must wait. A failure discards the copy. */
  public void use(Departure departure, Consumer<CachedDesk> work) {
    CachedDesk cached = of(departure);
    cached.lock().lock();
    unlockAfter(
        cached,
        () -> {
          work.accept(cached);
          return true;
        });
  }

  /** Brings a copy that is in {@link #use} up to date, solving if it must. */
  public LiveDesk catchUp(CachedDesk cached, Departure departure, ActivePlan plan) {
    ActivePlan.FullSolve fullSolve = plan.fullSolve();
    return cached.catchUp(
        departure,
        plan,
        () ->
            solver.solve(
                departures.scenario(fullSolve.revision()),
                departure.policy(),
                fullSolve.input(),
                Progress.NONE));
  }

  /** Asks the departure's desk for prices; empty if it cannot be had in time. */
  Optional<PolicyPrices> ask(
      Departure departure, ActivePlan plan, Function<LiveDesk, PolicyPrices> question) {
    try {
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MAX_WAIT_MILLIS);
      Optional<PolicyPrices> prices = askIfHeld(departure, plan, question, deadline);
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

  private Optional<PolicyPrices> askIfHeld(
      Departure departure,
      ActivePlan plan,
      Function<LiveDesk, PolicyPrices> question,
      long deadline)
      throws InterruptedException, TimeoutException {
    CachedDesk cached = of(departure);
    if (!cached.lock().tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      throw new TimeoutException();
    }
    return unlockAfter(
        cached,
        () ->
            cached.holds(plan)
                ? Optional.of(question.apply(catchUp(cached, departure, plan)))
                : Optional.empty());
  }

  private Future<?> rebuild(Departure departure, ActivePlan plan) {
    Runnable work =
        () -> {
          try {
            use(departure, cached -> catchUp(cached, departure, plan));
          } catch (RuntimeException failure) {
            Log.errorf(failure, "The plan of departure %d was not rebuilt", departure.id());
          }
        };
    return rebuilding.compute(
        departure.id(),
        (id, last) -> last == null || last.isDone() ? rebuilders.submit(work) : last);
  }

  private CachedDesk of(Departure departure) {
    return desks.get(departure.id(), id -> new CachedDesk(bookings));
  }

  private static <T> T unlockAfter(CachedDesk cached, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | Error failure) {
      cached.discard();
      throw failure;
    } finally {
      cached.lock().unlock();
    }
  }

  @PreDestroy
  void stop() {
    rebuilders.shutdownNow();
  }
}
