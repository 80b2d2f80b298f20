package farebox.engine.timetable;

import farebox.engine.timetable.DepartureBoards.Boarding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the itineraries from one origin that no other dominates, over the whole day.
 *
 * <p>The thesis lists every connection and compares them in pairs. Here the origin's departures are
 * taken from the last to the first, as in range RAPTOR, keeping the earliest arrival so far at each
 * station. A dominated itinerary then costs two comparisons and is never built.
 */
final class ProfileSearch {
  private final DepartureBoards boards;
  private final Transfers transfers;
  private final ChangeRules rules;
  private final int origin;
  private final IntPredicate destinations;
  private final EarliestArrivals leavingNoEarlier;

  /** Of the itineraries that leave more than the buffer later than the current departure. */
  private final EarliestArrivals leavingLater;

  /** Latest departure first. */
  private final List<Itinerary> found = new ArrayList<>();

  ProfileSearch(
      Timetable timetable,
      DepartureBoards boards,
      ChangeRules rules,
      int origin,
      IntPredicate destinations) {
    this.boards = boards;
    this.rules = rules;
    this.origin = origin;
    this.destinations = destinations;
    transfers = timetable.transfers();
    leavingNoEarlier = new EarliestArrivals(timetable.stations().size());
    leavingLater = new EarliestArrivals(timetable.stations().size());
  }

  List<Itinerary> run() {
    List<Boarding> board = boards.at(origin);
    int beyondBuffer = 0;
    for (int next = board.size() - 1; next >= 0; ) {
      int minute = board.get(next).departs();
      while (beyondBuffer < found.size()
          && found.get(beyondBuffer).departs() > minute + rules.buffer()) {
        leavingLater.add(found.get(beyondBuffer++));
      }
      int firstOfMinute = found.size();
      while (next >= 0 && board.get(next).departs() == minute) {
        ride(board.get(next--), null);
      }
      // Departures of the same minute come in any order, so a later find may dominate an earlier.
      found
          .subList(firstOfMinute, found.size())
          .removeIf(each -> isDominated(each.destination(), each.arrives(), each.changes()));
    }
    return found;
  }

  /** Follows a trip from a boarding to each later call, and changes there if this is the first. */
  private void ride(Boarding boarding, @Nullable Stage before) {
    List<Trip.Call> calls = boarding.trip().calls();
    for (int at = boarding.call() + 1; at < calls.size(); at++) {
      Trip.Call call = calls.get(at);
      if (!call.alighting()) {
        continue;
      }
      if (call.station() != origin
          && !isDominated(call.station(), call.arrives(), before == null ? 0 : 1)
          && destinations.test(call.station())) {
        var stage = new Stage(boarding.trip(), boarding.call(), at);
        var itinerary = before == null ? new Itinerary(stage, null) : new Itinerary(before, stage);
        found.add(itinerary);
        leavingNoEarlier.add(itinerary);
      }
      if (before == null) {
        change(new Stage(boarding.trip(), boarding.call(), at));
      }
    }
  }

  private void change(Stage before) {
    int arrives = before.end().arrives();
    for (int station : transfers.reachableFrom(before.end().station())) {
      for (Boarding onward : boards.between(station, arrives, arrives + rules.longestChange())) {
        if (!onward.trip().name().equals(before.trip().name())
            && onward.departs() - arrives
                >= transfers.minutesNeeded(
                    before, onward.trip(), onward.call(), rules.shortestChange())) {
          ride(onward, before);
        }
      }
    }
  }

  private boolean isDominated(int station, int arrives, int changes) {
    return leavingNoEarlier.at(station, changes) < arrives - rules.buffer()
        || leavingLater.at(station, changes) <= arrives;
  }

  /** The earliest arrival at each station, direct and with at most one change. */
  private static final class EarliestArrivals {
    private final int[] minutes;

    EarliestArrivals(int stations) {
      minutes = new int[2 * stations];
      Arrays.fill(minutes, Integer.MAX_VALUE);
    }

    int at(int station, int maxChanges) {
      return minutes[2 * station + maxChanges];
    }

    void add(Itinerary itinerary) {
      for (int changes = itinerary.changes(); changes <= 1; changes++) {
        int slot = 2 * itinerary.destination() + changes;
        minutes[slot] = Math.min(minutes[slot], itinerary.arrives());
      }
    }
  }
}
