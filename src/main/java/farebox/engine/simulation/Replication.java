package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.Chooser;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.model.Cancellations;
import farebox.engine.pricing.Splits;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One sales horizon under one plan, from the first customer to departure. */
final class Replication implements Chooser.Purchases {

  /**
   * What all the replications of a simulator share.
   *
   * @param paidShares by segment: the share of the posted price that its customers pay
   * @param splits null where nobody splits a ticket
   */
  record Shared(
      CompiledScenario scenario,
      Conditions conditions,
      SalesState start,
      double[] paidShares,
      @Nullable Splits splits) {}

  private final Cancellations foreseen;
  private final Cancellations unforeseen;
  private final double noShowShare;

  /** Whether every ticket is sure to be used, so that nothing of it need be kept. */
  private final boolean everyoneTravels;

  private final double[] paidShares;
  private final double splitShare;
  private final @Nullable SplitQuotes splitQuotes;
  private final @Nullable ReactingRivals rivals;
  private final SalesDesk desk;
  private final Observer observer;
  private final ReplicationLedger ledger;
  private final Customer customer;
  private CompiledDemand demand;

  /** By segment. A chooser remembers prices, so those who split have their own. */
  private Chooser[] choosers;

  private Chooser[] splittingChoosers;

  /** When something other than a customer is next due: a return, or a look by the observer. */
  private double nextEvent;

  Replication(
      Shared shared, CompiledDemand demand, SalesDesk desk, Customer customer, Observer observer) {
    CompiledScenario scenario = shared.scenario();
    Conditions conditions = shared.conditions();
    foreseen = scenario.source().forecast().cancellations();
    unforeseen = Objects.requireNonNullElse(conditions.cancellations(), Cancellations.NONE);
    noShowShare = scenario.source().forecast().noShows().share();
    everyoneTravels =
        foreseen.share() + unforeseen.share() + noShowShare == 0
            && !scenario.supply().isOverbooked();
    paidShares = shared.paidShares();
    splitShare = conditions.splitShare();
    Splits splits = shared.splits();
    splitQuotes = splits == null ? null : new SplitQuotes(splits, desk);
    Conditions.RivalReaction reaction = conditions.rivalReaction();
    rivals = reaction == null ? null : new ReactingRivals(scenario, reaction);
    this.desk = desk;
    this.observer = observer;
    this.ledger = new ReplicationLedger(scenario, shared.start(), desk, observer);
    this.customer = customer;
    this.nextEvent = observer.nextLook();
    meet(demand);
  }

  private void meet(CompiledDemand customers) {
    demand = customers;
    choosers = choosersOf(customers);
    splittingChoosers = splitQuotes == null ? choosers : choosersOf(customers);
  }

  private static Chooser[] choosersOf(CompiledDemand demand) {
    return demand
        .segments()
        .map(segment -> segment.newChooser(demand.largestParty()))
        .toArray(Chooser[]::new);
  }

  /** The organiser asks for one seat after another, and takes each that its rider would pay for. */
  void serve(GroupOrganiser organiser, List<GroupOrganiser.Participant> party) {
    advanceTo(desk.sales().daysLeft());
    int product = organiser.product();
    for (GroupOrganiser.Participant participant : party) {
      desk.request();
      double price = desk.price(product, 1);
      if (price <= participant.mostPaid()) {
        desk.sell(product, 1);
        ledger.enter(product, 1, price, price, 0);
        var ticket = new Ticket(product, 1, price, price, 0);
        if (participant.returns()) {
          expectReturn(0, ticket, organiser.fee());
        } else {
          ledger.expectPassengers(ticket);
        }
      }
    }
  }

  /** Serves the party that the customer has been filled in with. */
  void serveCustomer() {
    advanceTo(customer.daysLeft);
    desk.request();
    if (rivals != null && rivals.looksAt(customer.daysLeft)) {
      meet(rivals.answer(demand, desk));
    }
    if (splitQuotes != null) {
      customer.splitQuotes = customer.splitDraw() < splitShare ? splitQuotes : null;
    }
    observer.arrived(customer, demand.segment(customer.segment), desk);
    Chooser chooser =
        (customer.splitQuotes == null ? choosers : splittingChoosers)[customer.segment];
    chooser.choose(customer.period, customer.taste, customer.party, customer.quotesAt(desk), this);
  }

  @Override
  public void atOnePrice(int product, double price) {
    if (!buysInParts(product)) {
      sell(product, price);
    }
  }

  @Override
  public void seatBySeat(int product, double[] prices) {
    if (!buysInParts(product)) {
      desk.sell(product, customer.party);
      for (int seat = 0; seat < customer.party; seat++) {
        enter(product, 1, prices[seat]);
      }
    }
  }

  /**
   * Sells the party two tickets in place of a product, if it would split and that saves it money.
   */
  private boolean buysInParts(int product) {
    SplitQuotes quotes = customer.splitQuotes;
    Splits.Split split = quotes == null ? null : quotes.taken(product, customer.party);
    if (split == null) {
      return false;
    }
    // Both prices were quoted before the first sale could move the second.
    double second = desk.price(split.second(), customer.party);
    sell(split.first(), desk.price(split.first(), customer.party));
    sell(split.second(), second);
    ledger.countSplit(customer.party);
    return true;
  }

  private void sell(int product, double price) {
    desk.sell(product, customer.party);
    enter(product, customer.party, price);
  }

  private void enter(int product, int seats, double price) {
    double paid = price * paidShares[customer.segment];
    ledger.enter(product, seats, price, paid, customer.rideDraw());
    if (!everyoneTravels) {
      settleFate(new Ticket(product, seats, price, paid, customer.rideDraw()));
    }
  }

  /** One draw settles it all: the part of it beyond each share is uniform again. */
  private void settleFate(Ticket ticket) {
    double draw = customer.cancellationDraw();
    if (cancels(ticket, foreseen, draw)) {
      return;
    }
    draw = beyond(foreseen.share(), draw);
    if (cancels(ticket, unforeseen, draw)) {
      return;
    }
    if (beyond(unforeseen.share(), draw) < noShowShare) {
      ledger.expectNoShow(ticket);
    } else {
      ledger.expectPassengers(ticket);
    }
  }

  private boolean cancels(Ticket ticket, Cancellations cancellations, double draw) {
    boolean cancels = draw < cancellations.share();
    if (cancels) {
      expectReturn(customer.daysLeft * draw / cancellations.share(), ticket, cancellations.fee());
    }
    return cancels;
  }

  private static double beyond(double share, double draw) {
    return (draw - share) / (1 - share);
  }

  private void expectReturn(double daysLeft, Ticket ticket, double fee) {
    ledger.expectReturn(daysLeft, ticket, fee);
    nextEvent = Math.max(nextEvent, daysLeft);
  }

  private void advanceTo(double daysLeft) {
    while (nextEvent >= daysLeft && nextEvent >= 0) {
      desk.advanceTo(nextEvent);
      if (ledger.nextReturn() == nextEvent) {
        ledger.takeNextReturn();
      } else {
        observer.look(desk);
      }
      nextEvent = Math.max(ledger.nextReturn(), observer.nextLook());
    }
    desk.advanceTo(daysLeft);
  }

  Outcome depart() {
    advanceTo(0);
    return ledger.close();
  }
}
