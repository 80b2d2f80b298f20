package farebox.format.timetable;

import farebox.engine.model.InvalidInputException;
import farebox.engine.timetable.ChangeRules;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a user may set for a timetable import. Commands, forms and routes all know it by its key.
 */
public enum ImportField {
  DATE("date", "Service date", "Empty for the feed's busiest day.", ""),
  NAME("name", "Name", "Empty for the file's name and the date.", ""),
  CURRENCY("currency", "Currency", "That of the fares and of the price coefficient.", "EUR"),
  TOP(
      "top",
      "Markets to price",
      "The largest ones. The others pay the fallback fare and block seats.",
      "400"),
  SHORTEST_CHANGE(
      "shortestChange",
      "Shortest change",
      "In minutes.",
      String.valueOf(ChangeRules.USUAL.shortestChange())),
  MAX_CHANGE(
      "longestChange",
      "Longest change",
      "In minutes.",
      String.valueOf(ChangeRules.USUAL.longestChange())),
  BUFFER(
      "buffer",
      "Buffer",
      "Minutes by which an itinerary may be slower than another and still be sold.",
      String.valueOf(ChangeRules.USUAL.buffer())),
  PERIODS(
      "periods", "Booking periods", "The days before departure on which each starts.", "180, 7"),
  LOAD(
      "load",
      "Synthetic load",
      "Percent of all seats that the gravity model fills at the fallback fares. It ignores capacity, so a high load overfills the busiest trains.",
      "25"),
  FARE_STEPS(
      "fareSteps",
      "Fares on each ladder",
      "From the lowest to the highest, with the fallback as today's price. 0 allows any price between them.",
      "0"),
  PRICE_ENDING(
      "priceEnding",
      "Price ending",
      "The cents in which a ladder's fares end, such as 99 or 0.",
      "0"),
  STATIONS(
      "stations",
      "Chosen stations",
      "One a line. Only markets between them are priced. Empty for all.",
      ""),
  SEATS(
      "seats",
      "Seats",
      "By train type and cabin. A mode, such as Rail, or an empty type stands for all others.",
      """
      Train type,Cabin,Seats
      ,second,450
      ,first,110
      Bus,second,50
      """),
  FARES(
      "fares",
      "Fares",
      "By cabin and distance, on a straight line between the rows.",
      """
      Cabin,Km,Lowest,Fallback,Highest
      second,0,9,12,20
      second,200,19,35,70
      second,800,29,75,150
      first,0,19,24,35
      first,200,29,58,115
      first,800,39,120,250
      """),
  COEFFICIENTS(
      "coefficients",
      "Coefficients",
      "A column for each travel purpose; times are in minutes. Those given at first are illustrative. A choices file is estimated.",
      """
      Attribute,business,leisure
      share,0.3,0.7
      days ahead,6,25
      constant,0.2,0.6
      price,-0.025,-0.055
      distance,0.0015,0.0035
      extra time,-0.02,-0.01
      waiting time,-0.005,-0.005
      changes,-0.7,-0.8
      time from wish,-0.02,-0.008
      cabin first,-0.3,-0.5
      """),
  EXCLUDED(
      "excluded", "Pairs not sold", "Columns From and To. Each row holds in both directions.", ""),
  MARKETS(
      "markets",
      "Market sizes",
      "Columns From, To and Customers a day, buyers or not. Without it, demand is synthetic.",
      "");

  private final String key;
  private final String label;
  private final String meaning;
  private final String byDefault;

  ImportField(String key, String label, String meaning, String byDefault) {
    this.key = key;
    this.label = label;
    this.meaning = meaning;
    this.byDefault = byDefault;
  }

  /** The field with a key, among those that may be meant. */
  public static ImportField withKey(String key, Predicate<ImportField> meant) {
    List<ImportField> fields = Arrays.stream(values()).filter(meant).toList();
    return fields.stream()
        .filter(field -> field.key.equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Wording.shortened(key),
                    "An import has no setting or table of this name that is given in this way.",
                    Spelling.remedy(key, fields.stream().map(ImportField::key).toList())));
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public String meaning() {
    return meaning;
  }

  String byDefault() {
    return byDefault;
  }

  /** Whether its value is a table, typed as CSV or given as a file. */
  public boolean isTable() {
    return compareTo(SEATS) >= 0;
  }
}
