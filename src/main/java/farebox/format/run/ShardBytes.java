package farebox.format.run;

import farebox.engine.run.Shard;
import farebox.engine.run.Tally;
import farebox.engine.sales.Formation;
import farebox.engine.simulation.Outcome;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A shard on its way between processes of one version, bit for bit. It is binary because a small
 * scenario is simulated faster than its outcomes could be written as text.
 */
public final class ShardBytes {
  private ShardBytes() {}

  public static byte[] write(Shard shard) {
    var bytes = new ByteArrayOutputStream();
    var deflater = new Deflater(Deflater.BEST_SPEED);
    try (var out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
      out.writeInt(shard.first());
      out.writeInt(shard.outcomes().size());
      for (Outcome outcome : shard.outcomes()) {
        write(outcome, out);
      }
      for (long[] column : shard.tally().columns()) {
        out.writeInt(column.length);
        for (long sum : column) {
          out.writeLong(sum);
        }
      }
      out.writeDouble(shard.seconds());
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void write(Outcome outcome, DataOutput out) throws IOException {
    out.writeDouble(outcome.revenue());
    out.writeDouble(outcome.coachCost());
    out.writeDouble(outcome.standingPenalty());
    out.writeDouble(outcome.passengerCost());
    out.writeDouble(outcome.deniedCost());
    out.writeLong(outcome.tickets());
    out.writeLong(outcome.passengers());
    out.writeLong(outcome.seats());
    out.writeLong(outcome.unreservedPassengers());
    out.writeLong(outcome.unreservedSeats());
    out.writeDouble(outcome.fullShare());
    out.writeLong(outcome.oversold());
    out.writeLong(outcome.denied());
    out.writeLong(outcome.splitJourneys());
    out.writeInt(outcome.coaches().size());
    for (Formation formation : outcome.coaches()) {
      out.writeInt(formation.reserved());
      out.writeInt(formation.unreserved());
    }
  }

  public static Shard read(byte[] bytes) {
    try (var in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
      int first = in.readInt();
      List<Outcome> outcomes = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        outcomes.add(outcome(in));
      }
      var tally =
          new Tally(
              sums(in), sums(in), sums(in), sums(in), sums(in), sums(in), sums(in), sums(in),
              sums(in), sums(in), sums(in), sums(in));
      return new Shard(first, outcomes, tally, in.readDouble());
    } catch (IOException damaged) {
      throw new UncheckedIOException("A stored shard cannot be read", damaged);
    }
  }

  private static Outcome outcome(DataInput in) throws IOException {
    return new Outcome(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readDouble(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        coaches(in));
  }

  private static List<Formation> coaches(DataInput in) throws IOException {
    Formation[] coaches = new Formation[in.readInt()];
    for (int train = 0; train < coaches.length; train++) {
      coaches[train] = new Formation(in.readInt(), in.readInt());
    }
    return List.of(coaches);
  }

  private static long[] sums(DataInput in) throws IOException {
    long[] sums = new long[in.readInt()];
    for (int at = 0; at < sums.length; at++) {
      sums[at] = in.readLong();
    }
    return sums;
  }
}
