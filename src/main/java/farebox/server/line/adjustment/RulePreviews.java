package farebox.server.line.adjustment;

import farebox.engine.model.InvalidInputException;
import farebox.engine.season.FareRule;
import farebox.engine.season.NightlyPricing;
import farebox.engine.season.RulePreview;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.document.Node;
import farebox.server.job.Job;
import farebox.server.job.JobKind;
import farebox.server.job.JobWork;
import farebox.server.job.Jobs;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.Lines;
import farebox.server.line.publication.LinePricing;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Works out what a rule would do, by pricing the dates that it touches with it and without. */
@ApplicationScoped
public class RulePreviews implements JobWork {

  public static final JobKind KIND =
      new JobKind("RULE_PREVIEW", "preview", "/lines/previews", Duration.ZERO);

  private final Lines lines;
  private final LineAdjustments adjustments;
  private final LinePricing pricing;
  private final Jobs jobs;
  private final Clock clock;

  RulePreviews(
      Lines lines, LineAdjustments adjustments, LinePricing pricing, Jobs jobs, Clock clock) {
    this.lines = lines;
    this.adjustments = adjustments;
    this.pricing = pricing;
    this.jobs = jobs;
    this.clock = clock;
  }

  /** What is previewed. */
  public record Order(long line, FareRule rule) {}

  @Override
  public JobKind kind() {
    return KIND;
  }

  /** Starts the preview of the rule that a JSON body or a form describes. */
  @Transactional
  public Job submit(long id, Node request) {
    if (adjustments.read(lines.find(id), request).content() instanceof FareRule rule) {
      return jobs.submit(KIND, List.of(), id, new Order(id, rule));
    }
    throw new InvalidInputException("kind", "Only a rule has a preview.", "Give rule.");
  }

  /** Puts a previewed rule in force, once, and gives its line's id. */
  @Transactional
  public long apply(long id) {
    jobs.locked(id);
    Job job = jobs.find(KIND, id);
    Order order = job.request(Order.class);
    if (job.savedId() == null) {
      var asked =
          new AdjustmentRequest(order.rule(), order.rule().inWords(), order.rule().reason());
      job.savedAs(adjustments.add(order.line(), asked).adjustment().id());
    }
    return order.line();
  }

  @Override
  public Consumer<Job> work(long job, Workers workers, Progress progress) {
    Order order = jobs.request(job, Order.class);
    Line line = lines.find(order.line());
    Instant now = clock.instant();
    Adjustments inForce = QuarkusTransaction.requiringNew().call(() -> Adjustments.of(line));
    LocalDate today = line.today(now);
    Map<Long, List<LocalDate>> byTimetable =
        today
            .datesUntil(today.plusDays(line.settings().daysOnSale()))
            .filter(order.rule().dates()::contains)
            .collect(
                Collectors.groupingBy(
                    inForce::revisionOn, LinkedHashMap::new, Collectors.toList()));
    List<RulePreview.Departure> touched = new ArrayList<>();
    double share = 1.0 / byTimetable.size();
    double done = 0;
    for (Map.Entry<Long, List<LocalDate>> timetable : byTimetable.entrySet()) {
      Progress own = progress.part(done, done + share);
      NightlyPricing night =
          pricing.prepare(line, timetable.getKey(), now, own.part(0, 0.4)).night();
      // The departures' pins follow the line's rules, and still outweigh this one.
      List<FareRule> rules = new ArrayList<>(night.request().rules());
      rules.add(Math.min(rules.size(), inForce.rules().size()), order.rule());
      touched.addAll(
          RulePreview.of(night, rules, timetable.getValue(), workers, own.part(0.4, 1))
              .departures());
      done += share;
    }
    return finished -> finished.keep(new RulePreview(touched), null);
  }
}
