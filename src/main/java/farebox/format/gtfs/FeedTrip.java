package farebox.format.gtfs;

import farebox.engine.timetable.Mode;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row of {@code trips.txt}, with its route.
 *
 * @param shortName what passengers know the trip by, such as "101" or "EC 172 Hungaria"; may be
 *     empty
 */
record FeedTrip(
    String place,
    String id,
    String service,
    String routeId,
    FeedRoute route,
    String shortName,
    String block) {

  /** Such as "ICE 1672" or "EC 172 Hungaria". */
  private static final Pattern TYPE_AND_NUMBER = Pattern.compile("(\\p{L}{1,5})[ -]*(\\d+).*");

  /** Such as "IC", "Os" or "OUIGO". */
  private static final Pattern ABBREVIATION = Pattern.compile("(\\p{L}{1,3}|\\p{Lu}{4,6})");

  private static final Pattern WORD = Pattern.compile("(\\p{L}+)");

  /** From the first digit to the end of its word, without leading zeros. */
  private static final Pattern NUMBER = Pattern.compile("0*(\\d[\\p{L}\\d]*)");

  /** A route such as "ICE 25" is a line with many trains, but "ICE 1672" is one train. */
  private static final int MIN_DIGITS_OF_TRAIN_NUMBER = 3;

  static FeedTrip read(FeedRow row, Map<String, FeedRoute> routes) {
    FeedRoute route = routes.getOrDefault(row.get("route_id"), FeedRoute.UNKNOWN);
    String shortName = row.get("trip_short_name").replaceAll("\\s+", " ");
    // Some railways, SNCF among them, give the train's number as its headsign.
    if (shortName.isEmpty()
        && route.mode() == Mode.RAIL
        && row.get("trip_headsign").matches("\\d+")) {
      shortName = row.get("trip_headsign");
    }
    return new FeedTrip(
        row.place(),
        row.get("trip_id"),
        row.get("service_id"),
        row.get("route_id"),
        route,
        shortName,
        row.get("block_id"));
  }

  boolean isTrain() {
    return route.mode() == Mode.RAIL;
  }

  /** The route's name and the trip's, unless one of them says it all. */
  String name() {
    String name;
    if (route.name().contains(shortName)) {
      name = route.name();
    } else if (isTrain()
        && TYPE_AND_NUMBER.matcher(shortName).matches()
        && (route.shortName().isEmpty() || shortName.startsWith(route.shortName()))) {
      name = shortName;
    } else {
      name = (route.name() + " " + shortName).strip();
    }
    return Wording.shortened(name.isEmpty() ? id : name);
  }

  /** A train's category, such as "IC", wherever the feed puts it; otherwise the mode. */
  String trainType() {
    if (!isTrain()) {
      return route.mode().title();
    }
    return firstGroup(TYPE_AND_NUMBER, route.name())
        .or(() -> firstGroup(ABBREVIATION, route.name()))
        .or(() -> firstGroup(TYPE_AND_NUMBER, shortName))
        .or(() -> firstGroup(ABBREVIATION, shortName))
        .or(() -> firstGroup(WORD, route.shortName()))
        .orElse(Mode.RAIL.title());
  }

  /**
   * What identifies the vehicle's run; none if the feed does not say. For a train these are bare
   * numbers, since its listings differ in category and name. One that changes its number on the way
   * has several, as in "Os 2033 /3035".
   */
  List<String> numbers() {
    if (isTrain() && shortName.isEmpty()) {
      Matcher typed = TYPE_AND_NUMBER.matcher(route.name());
      return typed.matches() && typed.group(2).length() >= MIN_DIGITS_OF_TRAIN_NUMBER
          ? List.of(typed.group(2))
          : List.of();
    }
    if (isTrain() && NUMBER.matcher(shortName).find()) {
      return Arrays.stream(shortName.split("/"))
          .map(NUMBER::matcher)
          .filter(Matcher::find)
          .map(number -> number.group(1))
          .toList();
    }
    return shortName.isEmpty() ? List.of() : List.of(Spelling.folded(shortName));
  }

  private static Optional<String> firstGroup(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
