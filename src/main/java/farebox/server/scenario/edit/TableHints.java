package farebox.server.scenario.edit;

import farebox.format.workbook.ScenarioTable;

/** What each table means, for someone who has not read the format. */
final class TableHints {
  private TableHints() {}

  static String of(ScenarioTable table) {
    return switch (table.title()) {
      case "Services" ->
          "Trains, buses or flights. Fill in the coach columns only where the number of coaches is yours to decide; fixed seats are under Seats.";
      case "Legs" -> "One row for each service between two consecutive stops, in travel order.";
      case "Seats" ->
          "The seats of each cabin on each leg. Blocked seats go to tickets that you do not control, such as passes. A selling limit above the seats allows overbooking.";
      case "Products" ->
          "What a customer can buy: its legs in travel order, and either a list of fares or a lowest and a highest price. The current price is what you charge today, and the cost is that of each passenger.";
      case "Unreserved" ->
          "The trains that holders of an unreserved ticket ride. A product's shares add up to 1.";
      case "Cabin gaps" -> "On the same legs, the higher cabin costs at least this much more.";
      case "Periods" ->
          "The sales horizon, earliest first. Each period needs its own Arrivals column under Segments, in this order.";
      case "Parties" -> "The share of customers who come in parties of each size.";
      case "Segments" ->
          "Customers who behave alike. Arrivals are the demand: those who look for a ticket in each period, buyers or not. A discount is the share of the price that they do not pay, as with a railcard.";
      case "Options" ->
          "What each segment chooses among: in each row, one of your products or a rival. A higher utility draws more customers.";
      case "Rivals" ->
          "Other operators, with one price or one for each period. List each under Options for the segments that consider it.";
      case "Willingness" ->
          "The share of a segment who would pay at least each price, by period. Prices ascend.";
      default ->
          "The scenario's name, its currency and its price rules. The level spread is how unsure the forecast is: 0.3 means that a departure's demand is typically 30% off. The denied cost is what it costs, beyond the refund, to leave behind a passenger with a ticket.";
    };
  }
}
