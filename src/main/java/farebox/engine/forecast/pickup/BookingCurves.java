package farebox.engine.forecast.pickup;

import farebox.engine.forecast.exposure.HistoryLog;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One pool's bookings by travel day and slot. Slot 0 is what was booked after the morning of the
 * travel day, slot 1 on the day before, and so on, so the pickup at a lead is the slots up to it.
 */
final class BookingCurves {
  /**
   * A slot counts for at most so many times its mean plus so many seats, as groups do not recur.
   */
  private static final float LUMP_FACTOR = 2.5f;

  private static final float LUMP_SEATS = 3;
  private static final float[] NONE = {};

  private final int slots;

  /** The seats booked in each slot, with lumps cut down. */
  private final float[][] booked;

  /** Those that were not cancelled, with lumps cut down, added up from slot 0. */
  private final float[][] pickups;

  /** In full and by lead plus one: the seats held, and those of them that were never cancelled. */
  private final float[][] held;

  private final float[][] kept;

  private final double[] sharesToCome;

  private BookingCurves(int days, int slots) {
    this.slots = slots;
    sharesToCome = new double[slots];
    booked = new float[days][];
    pickups = new float[days][];
    held = new float[days][];
    kept = new float[days][];
    Stream.of(booked, pickups, held, kept).forEach(table -> Arrays.fill(table, NONE));
  }

  static List<BookingCurves> of(Morning morning, Pools pools) {
    HistoryLog log = morning.log();
    int slots = log.span().horizon() + 2;
    List<BookingCurves> curves =
        Stream.generate(() -> new BookingCurves(log.dayCount(), slots))
            .limit(pools.count())
            .toList();
    for (int day = 0; day < log.dayCount(); day++) {
      for (int row : log.saleRows(day)) {
        if (morning.booked(row) <= morning.day()) {
          curves.get(pools.of(log.product(row))).add(morning, day, row);
        }
      }
    }
    for (BookingCurves each : curves) {
      each.settle(Math.max(0, morning.day()));
      each.measureShares(morning);
    }
    return curves;
  }

  private void add(Morning morning, int day, int row) {
    if (booked[day] == NONE) {
      Stream.of(booked, pickups, held, kept).forEach(table -> table[day] = new float[slots]);
    }
    int seats = morning.sales().seats(row);
    int slot = Math.min(slots - 1, day + 1 - morning.booked(row));
    booked[day][slot] += seats;
    held[day][slot] += seats;
    int cancelled = morning.cancelled(row);
    if (cancelled > morning.day()) {
      kept[day][slot] += seats;
    } else {
      held[day][Math.min(slot, day + 1 - cancelled)] -= seats;
    }
  }

  private void settle(int pastDays) {
    float[] limits = new float[slots];
    long days = Arrays.stream(booked, 0, pastDays).filter(each -> each != NONE).count();
    for (int day = 0; day < pastDays; day++) {
      for (int slot = 0; slot < booked[day].length; slot++) {
        limits[slot] += LUMP_FACTOR * booked[day][slot] / days;
      }
    }
    for (int day = 0; day < booked.length; day++) {
      float pickup = 0;
      for (int slot = 0; slot < booked[day].length; slot++) {
        float limit = days == 0 ? Float.MAX_VALUE : limits[slot] + LUMP_SEATS;
        booked[day][slot] = Math.min(booked[day][slot], limit);
        pickup += Math.min(kept[day][slot], limit);
        pickups[day][slot] = pickup;
      }
      for (int slot = booked[day].length - 2; slot >= 0; slot--) {
        held[day][slot] += held[day][slot + 1];
        kept[day][slot] += kept[day][slot + 1];
      }
    }
  }

  /** An export that starts on a booking date lacks the early slots of its first travel days. */
  private void measureShares(Morning morning) {
    for (int slot = 0; slot < slots; slot++) {
      int from = Math.max(0, morning.first() + slot);
      double seats = 1e-9;
      for (int day = from; day < morning.day(); day++) {
        seats += pickup(day, slot) - (slot == 0 ? 0 : pickup(day, slot - 1));
      }
      sharesToCome[slot] = seats / Math.max(1, morning.day() - from);
    }
    Arrays.parallelPrefix(sharesToCome, Double::sum);
    double all = sharesToCome[slots - 1];
    Arrays.setAll(sharesToCome, slot -> sharesToCome[slot] / all);
  }

  /** The share of the past days' seats that were picked up from a lead on. */
  double shareToCome(int lead) {
    return sharesToCome[Math.min(lead, slots - 1)];
  }

  int slots() {
    return slots;
  }

  double booked(int day, int slot) {
    return slot < slots ? at(booked, day, slot) : 0;
  }

  double pickup(int day, int lead) {
    return at(pickups, day, lead);
  }

  double held(int day, int lead) {
    return at(held, day, lead + 1);
  }

  /** Of the seats held at a lead, those that were never cancelled. */
  double kept(int day, int lead) {
    return at(kept, day, lead + 1);
  }

  /** The seats of a past day, net of cancellations. */
  double outcome(int day) {
    return at(held, day, 0);
  }

  private double at(float[][] table, int day, int slot) {
    return day < 0 || day >= table.length || table[day] == NONE
        ? 0
        : table[day][Math.min(slot, slots - 1)];
  }
}
