package farebox.server;

/** An early train on which splitting a ticket pays, and a late one that is full. */
public final class TwoTrains {

  private static final String SCENARIO =
      """
      {"format": "farebox-scenario/1", "name": "Two trains", "currency": "EUR",
       "network": {
         "services": [{"id": "Early"}, {"id": "Late"}],
         "legs": [
           {"id": "Early:1", "service": "Early", "from": "Ash", "to": "Birch", "departs": "8:00", "arrives": "8:40", "seats": {"standard": 300}},
           {"id": "Early:2", "service": "Early", "from": "Birch", "to": "Cedar", "departs": "8:42", "arrives": "9:10", "seats": {"standard": 300}},
           {"id": "Late:1", "service": "Late", "from": "Ash", "to": "Cedar", "departs": "17:00", "arrives": "18:00", "seats": {"standard": 10}}],
         "products": [
           {"id": "early-out", "legs": ["Early:1"], "maxPrice": 15},
           {"id": "early-on", "legs": ["Early:2"], "maxPrice": 12},
           {"id": "early-through", "legs": ["Early:1", "Early:2"], "maxPrice": 30},
           {"id": "late-through", "legs": ["Late:1"]}]},
       "forecast": {
         "periods": [{"daysBefore": 14}],
         "segments": [
           {"id": "out", "arrivals": [50], "priceSensitivity": 0.02, "options": [{"product": "early-out", "utility": 1}]},
           {"id": "on", "arrivals": [50], "priceSensitivity": 0.02, "options": [{"product": "early-on", "utility": 1}]},
           {"id": "through", "arrivals": [100], "priceSensitivity": 0.02,
            "options": [{"product": "early-through", "utility": 0}, {"product": "late-through", "utility": 2}]}]}}
      """;

  private TwoTrains() {}

  public static int finishedRun() {
    return Api.finish(
        Api.store(SCENARIO),
        "\"policies\": [\"network-pricing\", \"leg-emsr-b\"], \"replications\": 5");
  }
}
