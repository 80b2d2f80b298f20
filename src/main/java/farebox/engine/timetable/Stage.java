package farebox.engine.timetable;

/** The part of an itinerary on one trip, between two of its calls. */
public record Stage(Trip trip, int firstCall, int lastCall) {
  public Trip.Call start() {
    return trip.calls().get(firstCall);
  }

  public Trip.Call end() {
    return trip.calls().get(lastCall);
  }

  int minutes() {
    return end().arrives() - start().departs();
  }

  double km() {
    return end().km() - start().km();
  }
}
