package farebox.server.line.publication;

import farebox.engine.model.Fault;
import farebox.format.run.ResultsJson;
import farebox.server.departure.SolveCause;
import farebox.server.job.JobRecord;
import farebox.server.job.JobStatus;
import farebox.server.line.Line;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One pricing of a line, from what was known when it began. Lock its line before it ends. */
@Entity
@DynamicUpdate
public class Publication extends JobRecord {

  record Shards(List<PricingShard> all) {}

  record Notes(List<Fault> all) {}

  long lineId;

  @Enumerated(EnumType.STRING)
  SolveCause cause;

  long inputVersion;
  long loggedVersion;

  private byte[] shards;
  private int[] shardsLeft;
  private byte[] notes;

  protected Publication() {}

  Publication(
      Line line,
      SolveCause cause,
      @Nullable String author,
      long loggedVersion,
      List<PricingShard> shards,
      Instant now) {
    super(JobStatus.QUEUED, author, now);
    this.cause = cause;
    this.loggedVersion = loggedVersion;
    this.shards = ResultsJson.write(new Shards(shards));
    lineId = line.id();
    inputVersion = line.inputVersion();
    shardsLeft = IntStream.range(0, shards.size()).toArray();
    notes = ResultsJson.write(new Notes(List.of()));
  }

  List<PricingShard> shards() {
    return ResultsJson.read(shards, Shards.class).all();
  }

  /** Whether it prices every date on sale, and not only those that asked. */
  boolean isWhole() {
    return shards().stream().anyMatch(shard -> !shard.forecastDates().isEmpty());
  }

  boolean awaits(int shard) {
    return Arrays.stream(shardsLeft).anyMatch(left -> left == shard);
  }

  boolean hasAllShards() {
    return shardsLeft.length == 0;
  }

  /** Records how far one shard is, as if it were the only one at work. */
  void advanceShard(double share) {
    int count = shards().size();
    advance((count - shardsLeft.length + share) / count);
  }

  void finishShard(int shard, List<Fault> found) {
    shardsLeft = Arrays.stream(shardsLeft).filter(left -> left != shard).toArray();
    notes =
        ResultsJson.write(
            new Notes(Stream.concat(notes().stream(), found.stream()).distinct().toList()));
  }

  /** What the sales left open, and what stood in. */
  public List<Fault> notes() {
    return ResultsJson.read(notes, Notes.class).all();
  }

  public static Publication of(long line, long id) {
    return Publication.<Publication>findByIdOptional(id)
        .filter(publication -> publication.lineId == line)
        .orElseThrow(() -> HttpProblem.notFound("publication " + id + " on line " + line));
  }

  /** A line's publications with ids below this one, newest first. */
  public static PanacheQuery<Publication> before(long line, long id) {
    return find("lineId = ?1 and id < ?2 order by id desc", line, id);
  }
}
