package farebox.server.departure.page;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.Money;
import farebox.format.document.Document;
import farebox.format.document.JsonOutput;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Roles;
import farebox.server.departure.Departure;
import farebox.server.departure.DepartureRequest;
import farebox.server.departure.Departures;
import farebox.server.departure.SolveRules;
import farebox.server.run.Run;
import farebox.server.run.Runs;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormDocument;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The form that puts one departure on sale, or one for each day of a range. */
@Path("/departures/new")
@RolesAllowed(Roles.ANALYST)
@Produces(Pages.HTML)
public class NewDeparturePages {
  private final Departures departures;
  private final Scenarios scenarios;
  private final Runs runs;
  private final Clock clock;

  NewDeparturePages(Departures departures, Scenarios scenarios, Runs runs, Clock clock) {
    this.departures = departures;
    this.scenarios = scenarios;
    this.runs = runs;
    this.clock = clock;
  }

  @CheckedTemplate(basePath = "departure")
  static class Templates {
    static native TemplateInstance form(
        Revision revision, List<Candidate> policies, FormDocument form, List<Fault> faults);
  }

  /** What the address names: a scenario's revision, or a run with its policies and settings. */
  public record Source(
      @RestQuery @Nullable Long scenario,
      @RestQuery @Nullable Integer revision,
      @RestQuery @Nullable Long run) {}

  /** A policy in the form's list. */
  public record Candidate(PolicyChoice choice, String name) {

    /** The option's value, which carries the settings too. */
    public String json() {
      return new String(
              JsonOutput.compact(out -> RunRequestJson.write(out, choice)), StandardCharsets.UTF_8)
          .strip();
    }
  }

  @GET
  public Response form(@BeanParam Source source) {
    if (source.scenario() == null && source.run() == null) {
      return Pages.goTo("/scenarios");
    }
    return Response.ok(page(source, RulesForm.filledFrom(SolveRules.DEFAULTS), List.of())).build();
  }

  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response create(@BeanParam Source source, MultivaluedMap<String, String> typed) {
    var form = new FormDocument(typed);
    try {
      RulesForm.addTo(form)
          .number("scenario", "Scenario")
          .number("revision", "Revision")
          .text("name", "Name")
          .text("departsAt", "Departs")
          .text("lastDay", "Daily until")
          .put(
              "policy",
              Document.read(form.value("policy").getBytes(StandardCharsets.UTF_8), Value::node));
      List<Departure> made =
          departures.create(form.read(value -> DepartureRequest.read(value, clock.instant())));
      return Pages.goTo(made.size() == 1 ? "/departures/" + made.get(0).id() : "/departures");
    } catch (InvalidInputException e) {
      return Pages.refuse(page(source, form, e.faults()));
    }
  }

  private TemplateInstance page(Source source, FormDocument form, List<Fault> faults) {
    if (source.run() != null) {
      Run run = runs.find(source.run());
      return Templates.form(run.revision(), ranked(run), form, faults);
    }
    Revision revision =
        scenarios.revision(Objects.requireNonNullElse(source.scenario(), 0L), source.revision());
    return Templates.form(revision, applicable(scenarios.content(revision)), form, faults);
  }

  /** The run's winner first. */
  private List<Candidate> ranked(Run run) {
    Money money = Money.in(run.revision().currency());
    List<Candidate> candidates = new ArrayList<>();
    for (PolicyResult result : runs.result(run).ranked()) {
      PolicyChoice choice =
          run.request().policies().stream()
              .filter(asked -> asked.label().equals(result.label()))
              .findFirst()
              .orElse(PolicyChoice.of(result.policy()));
      String profit = money.brief(result.profit().mean());
      candidates.add(new Candidate(choice, result.summary().name() + " (" + profit + ")"));
    }
    return candidates;
  }

  private static List<Candidate> applicable(CompiledScenario scenario) {
    return Catalogue.policies().stream()
        .filter(policy -> policy.obstacle(scenario).isEmpty())
        .sorted(Comparator.comparing(policy -> !policy.id().equals("auto")))
        .map(policy -> new Candidate(PolicyChoice.of(policy.id()), policy.description().name()))
        .toList();
  }
}
