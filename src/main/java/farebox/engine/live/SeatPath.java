package farebox.engine.live;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.Inventory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A likely way in which a departure's seats go, or come back: ticket by ticket, in given
 * proportions. It is cut into steps, which are single tickets at first and then grow.
 */
final class SeatPath {
  /** A product that is not expected to sell still gets this share of the mean product's sales. */
  private static final double MIN_SHARE = 0.05;

  /**
   * The state after some more tickets.
   *
   * @param tickets by product, those sold since the step before; negative if they came back
   * @param total all that were sold since the start of the path
   * @param seatsLeft by product, as a {@link PriceTable} counts them
   */
  record Step(int[] tickets, long total, int[] seatsLeft) {}

  /** A product's next ticket on the path, as a multiple of its weight. */
  private record Turn(int product, double at) implements Comparable<Turn> {
    @Override
    public int compareTo(Turn other) {
      return at == other.at ? Integer.compare(product, other.product) : at < other.at ? -1 : 1;
    }
  }

  private final Supply network;
  private final Inventory inventory;
  private final int direction;
  private final List<Step> steps = new ArrayList<>();
  private int[] pending;
  private long moved;

  private SeatPath(Supply network, Inventory inventory, int direction) {
    this.network = network;
    this.inventory = inventory;
    this.direction = direction;
    pending = new int[network.productCount()];
  }

  /** From a state, which is its first step and which it uses up, to the last seat of each leg. */
  static List<Step> sellingOut(Supply network, Inventory start, double[] expected, int maxSteps) {
    double least = MIN_SHARE * Arrays.stream(expected).average().orElse(0);
    double[] weights =
        Arrays.stream(expected).map(sales -> least > 0 ? Math.max(least, sales) : 1).toArray();
    long seats = IntStream.range(0, network.resourceCount()).mapToLong(start::seatsLeft).sum();
    var path = new SeatPath(network, start, 1);
    path.endStep();
    return path.walk(weights, seats, maxSteps);
  }

  /** From a state, which it uses up, until every ticket has been returned. */
  static List<Step> cancelling(Supply network, Inventory start, int maxSteps) {
    double[] held =
        IntStream.range(0, network.productCount()).mapToDouble(start::ticketsSold).toArray();
    return new SeatPath(network, start, -1).walk(held, (long) Arrays.stream(held).sum(), maxSteps);
  }

  private List<Step> walk(double[] weights, long length, int maxSteps) {
    var turns = new PriorityQueue<Turn>();
    IntStream.range(0, weights.length)
        .filter(product -> weights[product] > 0)
        .forEach(product -> turns.add(new Turn(product, 0.5 / weights[product])));
    // Unreserved tickets never run out, so the path ends with the reserved ones.
    long reserved = turns.stream().filter(turn -> !network.isUnreserved(turn.product())).count();
    while (reserved > 0) {
      Turn turn = turns.remove();
      if (move(turn.product())) {
        turns.add(new Turn(turn.product(), turn.at() + 1 / weights[turn.product()]));
        if (moved >= length * Math.pow((double) steps.size() / maxSteps, 2)) {
          endStep();
        }
      } else if (!network.isUnreserved(turn.product())) {
        reserved--;
      }
    }
    if (Arrays.stream(pending).anyMatch(tickets -> tickets != 0)) {
      endStep();
    }
    return steps;
  }

  /** Each leg keeps its last seat, so that every product still has a price. */
  private boolean move(int product) {
    if (direction > 0 ? !inventory.fits(product, 2) : inventory.ticketsSold(product) == 0) {
      return false;
    }
    inventory.book(product, direction);
    pending[product] += direction;
    moved++;
    return true;
  }

  private void endStep() {
    int[] left = new int[pending.length];
    Arrays.setAll(left, product -> PriceTable.seatsLeft(network, inventory, product));
    steps.add(new Step(pending, direction * moved, left));
    pending = new int[pending.length];
  }
}
