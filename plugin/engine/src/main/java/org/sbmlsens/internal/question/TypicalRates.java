package org.sbmlsens.internal.question;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.InitialValues;
import org.sbmlsens.internal.network.Network;
import org.sbmlsens.internal.network.Variable;

/**
 * How the rates answer to a parameter in one typical state: the initial one, with each empty
 * species filled like the others. It guides the choice of a step, and never enters an estimate.
 */
public final class TypicalRates {
  private static final int TIMES = 7;

  private final Network network;
  private final Map<String, Double> states = new HashMap<>();
  private final List<Variable> order = new ArrayList<>();

  /** For each id, the positions in the order of the variables that are computed from it. */
  private final Map<String, List<Integer>> dependents = new HashMap<>();

  /** For each id, the positions of the channels whose rates name it. */
  private final Map<String, List<Integer>> readers = new HashMap<>();

  private double typicalCount = 1;
  private double largestCount;

  private record Response(Channel channel, double before, double after) {}

  /** Does its work on first use, since many runs never ask. */
  public TypicalRates(Network network) {
    this.network = network;
  }

  /** Whether a value of the parameter keeps every rate as sound as the model's own value does. */
  public boolean allows(String id, double value) {
    return responses(network.variable(id), value, 0).stream()
        .noneMatch(response -> response.before() >= 0 && !(response.after() >= 0));
  }

  /**
   * Returns a scale for a variable that is zero: the power of ten at which it would change some
   * species by about its own count within the horizon, or 1 if it seems to change none.
   */
  double scaleOfZero(Variable variable, double lastTime) {
    prepare();
    double horizon = Double.isFinite(lastTime) ? lastTime : slowestTurnover();
    double scale = Double.POSITIVE_INFINITY;
    if (variable.role() == Variable.Role.COUNTED) {
      scale = typicalCount / evaluate(variable.scale(), Map.of());
    }
    for (Map.Entry<Channel, Double> gain : largestGains(variable, horizon).entrySet()) {
      double firings = gain.getValue() * horizon;
      for (Channel.Change change : gain.getKey().changes()) {
        double count = evaluate(Formula.of(change.species()), Map.of());
        double candidate = count / Math.abs(firings * evaluate(change.amount(), Map.of()));
        scale = candidate > 0 ? Math.min(scale, candidate) : scale;
      }
    }
    return scale > 0 && Double.isFinite(scale)
        ? Double.parseDouble("1e" + Math.round(Math.log10(scale)))
        : 1;
  }

  /**
   * Returns by how much a value of 1 changes each rate. A forcing may be off at first, so at
   * several times.
   */
  private Map<Channel, Double> largestGains(Variable variable, double horizon) {
    Map<Channel, Double> gains = new HashMap<>();
    for (int i = 0; i < TIMES; i++) {
      List<Response> before = responses(variable, 0, horizon * i / TIMES);
      List<Response> after = responses(variable, 1, horizon * i / TIMES);
      for (int k = 0; k < after.size(); k++) {
        double gain = Math.abs(after.get(k).after() - before.get(k).after());
        gains.merge(after.get(k).channel(), gain, (old, next) -> next > old ? next : old);
      }
    }
    return gains;
  }

  /** Returns the longest time in which the reactions of a species would move all of its count. */
  private double slowestTurnover() {
    Map<String, Double> fluxes = new HashMap<>();
    for (Channel channel : network.channels()) {
      for (Channel.Change change : channel.changes()) {
        double flux = evaluate(channel.propensity().times(change.amount()), Map.of());
        fluxes.merge(change.species(), Math.abs(flux), Double::sum);
      }
    }
    return fluxes.entrySet().stream()
        .mapToDouble(flux -> evaluate(Formula.of(flux.getKey()), Map.of()) / flux.getValue())
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  /** Returns the largest initial count of a species that reactions change. */
  public double largestCount() {
    prepare();
    return largestCount;
  }

  private List<Response> responses(Variable variable, double value, double time) {
    prepare();
    if (variable.role() == Variable.Role.COUNTED) {
      return List.of();
    }
    Map<String, Double> moved = new HashMap<>();
    moved.put(variable.id(), value * evaluate(variable.scale(), Map.of()));
    NavigableSet<Integer> open = new TreeSet<>(dependents.getOrDefault(variable.id(), List.of()));
    for (Integer next = open.pollFirst(); next != null; next = open.pollFirst()) {
      Variable dependent = order.get(next);
      moved.put(dependent.id(), evaluate(dependent.initialState(), moved, time));
      open.addAll(dependents.getOrDefault(dependent.id(), List.of()));
    }
    return moved.keySet().stream()
        .flatMap(id -> readers.getOrDefault(id, List.of()).stream())
        .distinct()
        .map(network.channels()::get)
        .map(
            channel ->
                new Response(
                    channel,
                    evaluate(channel.propensity(), Map.of()),
                    evaluate(channel.propensity(), moved, time)))
        .toList();
  }

  private void prepare() {
    if (!order.isEmpty()) {
      return;
    }
    order.addAll(InitialValues.order(network));
    InitialValues initial = new InitialValues(network);
    double[] counts =
        order.stream()
            .filter(variable -> variable.role() == Variable.Role.COUNTED)
            .mapToDouble(species -> initial.of(Formula.of(species.id())))
            .filter(count -> count > 0)
            .sorted()
            .toArray();
    largestCount = counts.length == 0 ? 0 : counts[counts.length - 1];
    typicalCount = counts.length == 0 ? 1 : Math.max(1, counts[counts.length / 2]);
    for (int i = 0; i < order.size(); i++) {
      Variable variable = order.get(i);
      if (variable.role() == Variable.Role.COUNTED) {
        double count = initial.of(Formula.of(variable.id()));
        states.put(variable.id(), count > 0 ? Math.ceil(count) : Math.ceil(typicalCount));
      } else {
        states.put(variable.id(), evaluate(variable.initialState(), Map.of()));
        index(variable.initialState(), i, dependents);
      }
    }
    for (int i = 0; i < network.channels().size(); i++) {
      index(network.channels().get(i).propensity(), i, readers);
    }
  }

  private static void index(Formula formula, int position, Map<String, List<Integer>> byId) {
    for (String id : formula.references()) {
      byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(position);
    }
  }

  private double evaluate(Formula formula, Map<String, Double> moved) {
    return evaluate(formula, moved, 0);
  }

  private double evaluate(Formula formula, Map<String, Double> moved, double time) {
    return formula.evaluate(
        id -> Objects.requireNonNull(moved.getOrDefault(id, states.get(id))), time);
  }
}
