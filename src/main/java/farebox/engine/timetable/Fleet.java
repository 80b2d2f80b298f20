package farebox.engine.timetable;

import farebox.engine.model.Cabin;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The seats of every leg of the day, by cabin in the order of the tariffs. */
final class Fleet {
  private final Map<String, Train> trains = new HashMap<>();
  private final List<String> cabins;

  /** A trip's seats, and the passengers that it is expected to carry at fallback fares. */
  static final class Train {
    /** By cabin and leg. */
    final int[][] seats;

    final double[][] passengers;
    final String foldedType;

    Train(Trip trip, int cabins) {
      seats = new int[cabins][trip.calls().size() - 1];
      passengers = new double[cabins][trip.calls().size() - 1];
      foldedType = Spelling.folded(trip.trainType());
    }

    boolean isOverfilled() {
      return IntStream.range(0, seats.length)
          .anyMatch(
              cabin ->
                  IntStream.range(0, seats[cabin].length)
                      .anyMatch(leg -> passengers[cabin][leg] > seats[cabin][leg]));
    }
  }

  Fleet(Timetable timetable, ImportSettings settings) {
    cabins = settings.tariffs().stream().map(Tariff::cabin).toList();
    Map<String, List<Cabin>> byType =
        settings.seats().stream()
            .collect(
                Collectors.groupingBy(
                    seats -> Spelling.folded(seats.trainType()),
                    Collectors.mapping(
                        seats -> new Cabin(seats.cabin(), seats.seats(), 0), Collectors.toList())));
    Map<String, Integer> positions = new HashMap<>();
    for (Trip trip : timetable.trips()) {
      var train = new Train(trip, cabins.size());
      List<Cabin> usual =
          Stream.of(train.foldedType, Spelling.folded(Mode.of(trip.trainType()).title()), "")
              .flatMap(type -> Stream.ofNullable(byType.get(type)))
              .findFirst()
              .orElse(List.of());
      for (int leg = 0; leg + 1 < trip.calls().size(); leg++) {
        List<Cabin> own = trip.calls().get(leg).cabins();
        for (Cabin cabin : own.isEmpty() ? requireSome(usual, trip) : own) {
          if (cabin.seats() > 0) {
            train.seats[positions.computeIfAbsent(cabin.name(), this::indexOf)][leg] =
                cabin.seats();
          }
        }
      }
      trains.put(trip.name(), train);
    }
  }

  private static List<Cabin> requireSome(List<Cabin> cabins, Trip trip) {
    if (cabins.isEmpty()) {
      throw new InvalidInputException(
          "seats",
          "The train type " + Wording.quoted(trip.trainType()) + " has no seats.",
          "Add a row for it, or one with an empty train type for all others.");
    }
    return cabins;
  }

  private int indexOf(String cabin) {
    for (int at = 0; at < cabins.size(); at++) {
      if (Spelling.folded(cabins.get(at)).equals(Spelling.folded(cabin))) {
        return at;
      }
    }
    throw new InvalidInputException(
        "fares",
        "The cabin " + Wording.quoted(cabin) + " has seats but no fares.",
        "Add its fares, or name the cabins alike: " + String.join(", ", cabins) + ".");
  }

  Train train(Trip trip) {
    return Objects.requireNonNull(trains.get(trip.name()));
  }

  /** Whether the cabin runs all the way. */
  boolean offers(Itinerary itinerary, int cabin) {
    for (Stage stage : itinerary.stages()) {
      int[] seats = train(stage.trip()).seats[cabin];
      for (int leg = stage.firstCall(); leg < stage.lastCall(); leg++) {
        if (seats[leg] == 0) {
          return false;
        }
      }
    }
    return true;
  }

  void carry(Itinerary itinerary, int cabin, double passengers) {
    for (Stage stage : itinerary.stages()) {
      double[] onBoard = train(stage.trip()).passengers[cabin];
      for (int leg = stage.firstCall(); leg < stage.lastCall(); leg++) {
        onBoard[leg] += passengers;
      }
    }
  }

  /** The seats of all legs together. */
  long seats() {
    return trains.values().stream()
        .flatMap(train -> Arrays.stream(train.seats))
        .flatMapToInt(Arrays::stream)
        .asLongStream()
        .sum();
  }

  /** The seats of the legs that any of these markets use. */
  long seatsUsedBy(List<StationPair> markets) {
    Map<String, BitSet> used = new HashMap<>();
    markets.stream()
        .flatMap(market -> market.itineraries().stream())
        .flatMap(itinerary -> itinerary.stages().stream())
        .forEach(
            stage ->
                used.computeIfAbsent(stage.trip().name(), name -> new BitSet())
                    .set(stage.firstCall(), stage.lastCall()));
    long seats = 0;
    for (Map.Entry<String, BitSet> legs : used.entrySet()) {
      for (int[] cabin : Objects.requireNonNull(trains.get(legs.getKey())).seats) {
        seats += legs.getValue().stream().mapToLong(leg -> cabin[leg]).sum();
      }
    }
    return seats;
  }

  void scalePassengers(double factor) {
    trains.values().stream()
        .flatMap(train -> Arrays.stream(train.passengers))
        .forEach(legs -> Arrays.setAll(legs, leg -> factor * legs[leg]));
  }

  /** A warning for each cabin that has fares but no seats, which is usually a misspelt name. */
  Stream<Fault> cabinsWithoutSeats() {
    return IntStream.range(0, cabins.size())
        .filter(
            cabin ->
                trains.values().stream()
                    .flatMapToInt(train -> Arrays.stream(train.seats[cabin]))
                    .allMatch(seats -> seats == 0))
        .mapToObj(
            cabin ->
                new Fault(
                    "fares",
                    "No train has seats in the cabin "
                        + Wording.quoted(cabins.get(cabin))
                        + ", so its fares are not used.",
                    "Check its name, give it seats, or delete its fares."));
  }

  /** A warning if the passengers at fallback fares leave no seat to sell somewhere. */
  Optional<Fault> overfilled(Timetable timetable) {
    List<String> full =
        timetable.trips().stream()
            .filter(trip -> train(trip).isOverfilled())
            .map(Trip::name)
            .toList();
    return full.stream()
        .findFirst()
        .map(
            first ->
                new Fault(
                    "seats",
                    "The markets that are not priced fill a cabin somewhere on %s, such as %s."
                        .formatted(NumberText.count(full.size(), "train"), Wording.quoted(first)),
                    "No priced market can buy those seats. Price more markets, or check the seats and the demand."));
  }
}
