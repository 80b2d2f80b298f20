package farebox.server.line;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.run.PolicyChoice;
import farebox.engine.season.NightlyPricing;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Author;
import farebox.server.clock.Cron;
import farebox.server.departure.Departure;
import farebox.server.departure.SolveCause;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** Makes lines, changes their settings, and finds and locks them. */
@ApplicationScoped
@Transactional
public class Lines {

  private static final List<String> CHANGEABLE =
      Stream.concat(Stream.of("policy"), LineSettings.FIELDS.stream()).toList();
  private static final List<String> FIELDS =
      Stream.concat(Stream.of("scenario", "revision", "timeZone"), CHANGEABLE.stream()).toList();

  /** One statement, since a job that ends asks for the next in the same transaction. */
  private static final String WORKING =
      """
      select l.id from line l
      where l.wanted is not null or l.scheduled_at <= ?1 or l.retry_at <= ?1
        or exists (select from upload where line_id = l.id and finished_at is null)
        or exists (select from publication where line_id = l.id and finished_at is null)
        or l.id in (select line_id from departure where due_at <= ?1)
      """;

  private final Scenarios scenarios;
  private final Clock clock;

  Lines(Scenarios scenarios, Clock clock) {
    this.scenarios = scenarios;
    this.clock = clock;
  }

  /** Stores the line that a JSON body or a form describes, with its first pricing due. */
  public Line create(Node request) {
    var document = new Document(request);
    Fields fields = document.top().fields(FIELDS);
    long scenario = fields.get("scenario").id();
    Integer number =
        fields.get("revision").optional(given -> (int) given.whole(1, Integer.MAX_VALUE));
    ZoneId zone = Cron.zone(fields.get("timeZone"));
    PolicyChoice policy =
        fields.get("policy").orElse(PolicyChoice.of(Catalogue.AUTO), RunRequestJson::policy);
    // The faults are collected before the scenario is looked for, which gives the default name.
    LineSettings.named("").changedBy(fields);
    document.throwFaults();
    NightlyPricing.check(policy.id(), policy.settings());
    Revision revision = scenarios.revision(scenario, number);
    var line =
        new Line(
            revision.id(),
            zone,
            policy,
            LineSettings.named(revision.name()).changedBy(fields),
            clock.instant());
    line.persist();
    return line;
  }

  /** Changes the settings that are given, and has the line priced under them. */
  public Line change(long id, Node request) {
    Line line = locked(id);
    var document = new Document(request);
    Fields fields = document.top().fields(CHANGEABLE);
    PolicyChoice policy = fields.get("policy").orElse(line.policy(), RunRequestJson::policy);
    LineSettings settings = line.settings().changedBy(fields);
    document.throwFaults();
    NightlyPricing.check(policy.id(), policy.settings());
    line.configure(policy, settings, clock.instant());
    line.changeInput(SolveCause.OVERRIDE, Author.current());
    Departure.<Departure>list("lineId = ?1 order by id", id)
        .forEach(
            departure -> {
              departure.setName(settings.name());
              departure.setPolicy(policy);
            });
    return line;
  }

  public void requestPricing(long id) {
    locked(id).requestPricing(SolveCause.REQUEST, Author.current());
  }

  /** Deletes a line with its departures, its ledger and its publications. */
  @TransactionConfiguration(timeout = 600)
  public void delete(long id) {
    Line line = locked(id);
    Line.getSession()
        .createNativeMutationQuery(
            "delete from booking where departure_id in (select id from departure where line_id = ?1)")
        .setParameter(1, id)
        .executeUpdate();
    line.delete();
  }

  public Line find(long id) {
    return Line.<Line>findByIdOptional(id).orElseThrow(() -> HttpProblem.notFound("line " + id));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public Line locked(long id) {
    return Line.<Line>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> HttpProblem.notFound("line " + id));
  }

  /** The ids of the lines on which a job waits or runs. */
  public List<Long> working() {
    return Line.getSession()
        .createNativeQuery(WORKING, Long.class)
        .setParameter(1, clock.instant())
        .getResultList();
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public PanacheQuery<Line> before(long id) {
    return Line.find("id < ?1 order by id desc", id);
  }
}
