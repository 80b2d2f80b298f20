package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Supply;
import farebox.engine.model.Coaches;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.engine.sales.Formation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The trains whose coaches are no longer a decision, because the policy or an analyst took it. */
public record FixedCoaches(List<TrainCoaches> trains) {
  public static final FixedCoaches NONE = new FixedCoaches(List.of());

  public FixedCoaches {
    trains = List.copyOf(trains);
  }

  public Optional<Formation> of(String service) {
    return trains.stream()
        .filter(train -> train.service().equals(service))
        .map(train -> new Formation(train.reserved(), train.unreserved()))
        .findFirst();
  }

  public FixedCoaches with(String service, Formation formation) {
    var train = new TrainCoaches(service, formation.reserved(), formation.unreserved());
    return new FixedCoaches(
        Stream.concat(without(service).trains.stream(), Stream.of(train)).toList());
  }

  public FixedCoaches without(String service) {
    return new FixedCoaches(
        trains.stream().filter(train -> !train.service().equals(service)).toList());
  }

  /** Also fixes every train that is still free, at its place in this list. */
  public FixedCoaches completedBy(Supply supply, List<Formation> formations) {
    FixedCoaches all = this;
    for (int train = 0; train < formations.size(); train++) {
      String service = supply.trains().get(train).id();
      all = of(service).isPresent() ? all : all.with(service, formations.get(train));
    }
    return all;
  }

  /** The scenario in which these trains can run in no other way. */
  CompiledScenario applyTo(CompiledScenario scenario) {
    if (trains.isEmpty()) {
      return scenario;
    }
    Network network = scenario.source().network();
    List<Service> services = network.services().stream().map(this::narrowed).toList();
    return CompiledScenario.of(
        scenario
            .source()
            .withNetwork(
                new Network(services, network.legs(), network.products(), network.priceRules())),
        trains.stream().map(TrainCoaches::service).collect(Collectors.toSet()));
  }

  private Service narrowed(Service service) {
    Coaches free = service.coaches();
    Formation fixed = of(service.id()).orElse(null);
    if (free == null || fixed == null) {
      return service;
    }
    return new Service(
        service.id(),
        new Coaches(
            free.seats(),
            fixed.total(),
            fixed.unreserved(),
            fixed.unreserved(),
            free.cost(),
            free.standingPenalty(),
            free.standingExponent()));
  }
}
