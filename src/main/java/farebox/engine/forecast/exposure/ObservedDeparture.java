package farebox.engine.forecast.exposure;

import java.util.Arrays;

/**
 * The spells and sales of one service on one day, product by product. A <em>row</em> is a product
 * at one of its levels, and times are positions in the {@link Bins}.
 */
public final class ObservedDeparture {
  private final int day;
  private final int service;
  private final Entries spells;
  private final Entries sales;
  private final double seats;

  private ObservedDeparture(int day, int service, Entries spells, Entries sales) {
    this.day = day;
    this.service = service;
    this.spells = spells;
    this.sales = sales;
    double sum = 0;
    for (int sale = 0; sale < sales.count; sale++) {
      sum += sales.second[sale];
    }
    seats = sum;
  }

  public int day() {
    return day;
  }

  public int service() {
    return service;
  }

  /** The seats sold, before cancellations. */
  public double seats() {
    return seats;
  }

  public int spellCount() {
    return spells.count;
  }

  public int spellRow(int spell) {
    return spells.rows[spell];
  }

  public double spellStart(int spell) {
    return spells.first[spell];
  }

  public double spellEnd(int spell) {
    return spells.second[spell];
  }

  /** The share of a bin that a spell covers. */
  public double coverage(int spell, int bin) {
    return Math.max(0, Math.min(bin + 1, spellEnd(spell)) - Math.max(bin, spellStart(spell)));
  }

  public int saleCount() {
    return sales.count;
  }

  public int saleRow(int sale) {
    return sales.rows[sale];
  }

  public double salePosition(int sale) {
    return sales.first[sale];
  }

  public double saleSeats(int sale) {
    return sales.second[sale];
  }

  /** Collects one departure after another. */
  static final class Builder {
    private final Entries spells = new Entries();
    private final Entries sales = new Entries();

    void addSpell(int row, double from, double until) {
      spells.add(row, from, until);
    }

    void addSale(int row, double position, int seats) {
      sales.add(row, position, seats);
    }

    ObservedDeparture take(int day, int service) {
      return new ObservedDeparture(day, service, spells.take(), sales.take());
    }
  }

  /** Rows with two numbers each, in floats, since a year of a large line has millions. */
  private static final class Entries {
    private int[] rows = {};
    private float[] first = {};
    private float[] second = {};
    private int count;

    void add(int row, double one, double other) {
      if (count == rows.length) {
        copyTo(this, 2 * count + 16);
      }
      rows[count] = row;
      first[count] = (float) one;
      second[count++] = (float) other;
    }

    Entries take() {
      var taken = new Entries();
      copyTo(taken, count);
      taken.count = count;
      count = 0;
      return taken;
    }

    private void copyTo(Entries target, int length) {
      target.rows = Arrays.copyOf(rows, length);
      target.first = Arrays.copyOf(first, length);
      target.second = Arrays.copyOf(second, length);
    }
  }
}
