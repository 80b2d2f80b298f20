package farebox.format.sales;

import farebox.engine.history.Item;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the rows that were sent again, as when exports overlap. Rows alike within one run of a
 * reference are a party's seats; in a later run, the first repeats the first, and so on.
 *
 * <p>Rows are known by 64-bit hashes in an open-addressing table. Among 5 million rows, the chance
 * that any two are confused is under one in a million.
 */
final class Repeats {

  static final int NONE = -1;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Map<Item, Integer> itemNumbers = new HashMap<>();
  private Map<Long, Integer> alikeInRun = new HashMap<>();
  private long[] keys = new long[1 << 10];
  private int[] rows = new int[keys.length];
  private int size;
  private long reference;
  private int runStart;

  /** Extends a hash by a value, with the finaliser of SplitMix64. */
  static long hash(long hash, long value) {
    long mixed = (hash + 1) * GOLDEN_RATIO + value;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  static long hash(String text) {
    long hash = 0;
    for (int at = 0; at < text.length(); at++) {
      hash = hash(hash, text.charAt(at));
    }
    return hash;
  }

  /** Ends the current run, as the end of a file does. */
  void endRun() {
    reference = SaleBuffer.NO_REFERENCE;
  }

  static long referenceOf(SaleRow sale) {
    return hash(sale.reference().isEmpty() ? sale.ticket() : sale.reference());
  }

  /**
   * Notes a row, and returns the earlier one that it repeats, or {@link #NONE}. The later copy is
   * the one to keep, since it may know of a cancellation.
   */
  int add(int row, SaleRow sale, RowNotes notes) {
    long ofReference = referenceOf(sale);
    if (ofReference == SaleBuffer.NO_REFERENCE) {
      return NONE;
    }
    long identity = hash(ofReference, hash(sale.ticket()));
    identity = hash(identity, itemNumbers.computeIfAbsent(sale.item(), item -> itemNumbers.size()));
    identity = hash(identity, 2L * sale.travelDay() + (sale.seats() < 0 ? 1 : 0));
    identity = hash(identity, Double.doubleToLongBits(sale.bookedAt()));
    identity = hash(identity, Double.doubleToLongBits(sale.price()));
    int earlier = add(row, ofReference, identity);
    if (earlier != NONE) {
      notes.add(RowNotes.Cause.SENT_AGAIN, sale.number(), sale.reference());
    } else if (!alikeInRun.isEmpty() && alikeInRun.containsKey(identity)) {
      notes.add(RowNotes.Cause.SAME_PARTY, sale.number(), sale.reference());
    }
    return earlier;
  }

  private int add(int row, long ofReference, long identity) {
    if (ofReference != reference) {
      reference = ofReference;
      runStart = row;
      // Clearing a map takes as long as it once was large.
      alikeInRun = alikeInRun.isEmpty() ? alikeInRun : new HashMap<>();
    }
    long key = identity;
    int slot = slotOf(key);
    if (keys[slot] != 0 && rows[slot] >= runStart) {
      key = hash(identity, alikeInRun.merge(identity, 1, Integer::sum));
      slot = slotOf(key);
    }
    int earlier = keys[slot] == 0 ? NONE : rows[slot];
    keys[slot] = key;
    rows[slot] = row;
    if (earlier == NONE && ++size > keys.length / 4 * 3) {
      grow();
    }
    return earlier;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) key & mask;
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldRows = rows;
    keys = new long[2 * oldKeys.length];
    rows = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        rows[slot] = oldRows[old];
      }
    }
  }
}
