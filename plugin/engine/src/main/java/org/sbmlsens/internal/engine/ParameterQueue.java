package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.engine.Candidates.Candidate;
import org.sbmlsens.internal.estimator.LimitEffects;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.result.LimitDiagnostics;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.study.Size;

/**
 * The order in which parameters are sampled. Those that lead in the limit come first and side by
 * side. The weak ones follow in groups, each once all before it are done, so that a short budget
 * gives finished answers for what matters and not rough ones for everything.
 */
final class ParameterQueue {
  /** A parameter leads if it has this share of some observable's largest scaled sensitivity. */
  private static final double LEADING = 0.04;

  private static final int SMALLEST_GROUP = 4;
  private static final int MOST_GROUPS = 16;

  /** What a series typically needs, where none has shown it yet. */
  private static final double FIRST_GUESS = 100;

  /** A group starts only if this many times its forecast fits in the budget. */
  private static final double MARGIN = 2;

  /** How many times their first look the others wait for an observable to show any effect. */
  private static final double PATIENCE = 8;

  private final RunContext context;
  private final List<Candidates> order;
  private final Set<Candidates> leading = new HashSet<>();
  private @Nullable LimitEffects effects;
  private boolean isClosed;

  private ParameterQueue(RunContext context, List<Candidates> all) {
    this.context = context;
    order = new ArrayList<>(all);
  }

  /** Returns a queue in which nobody waits. */
  static ParameterQueue together(RunContext context, List<Candidates> all) {
    return new ParameterQueue(context, all);
  }

  /** Returns a queue by the limit. The very first round goes to one parameter alone. */
  static ParameterQueue ranked(RunContext context, List<Candidates> all, LimitSolution limit) {
    ParameterQueue queue = new ParameterQueue(context, all);
    LimitEffects effects = new LimitEffects(context, limit);
    queue.effects = effects;
    double[] shares = context.plan().parameters().stream().mapToDouble(effects::share).toArray();
    Size precision = context.goal().yardstick();
    double least = Math.min(LEADING, precision.isPercent() ? precision.at(1) : LEADING);
    queue.order.sort(Comparator.comparingDouble(each -> -shares[each.parameter.index()]));
    List<Candidates> sampled =
        queue.order.stream().filter(each -> each.leader.estimates.means() == null).toList();
    for (Candidates each : sampled) {
      each.isWaiting = true;
      if (shares[each.parameter.index()] >= least) {
        queue.leading.add(each);
      }
    }
    sampled.stream()
        .filter(each -> each.opener().estimator.goesFirst() && queue.leading.contains(each))
        .findFirst()
        .or(() -> sampled.stream().findFirst())
        .ifPresent(
            first -> {
              first.isWaiting = false;
              first.leader = first.opener();
            });
    return queue;
  }

  List<Candidates> inOrder() {
    return order;
  }

  private List<Candidates> waiting() {
    return order.stream().filter(each -> each.isWaiting).toList();
  }

  /**
   * Admits the leading parameters, those that the shared series has already answered, and those for
   * which the paths show that the limit is no guide.
   */
  void update(StoppingRule rule) {
    List<Candidates> waiting = waiting();
    double firstLook =
        waiting.stream()
            .mapToDouble(each -> StoppingRule.AMPLE_SUPPORT * each.leader.estimates.work())
            .sum();
    boolean isImpatient =
        context.sampler().workDone() > PATIENCE * firstLook && !context.sampler().isStopped();
    for (Candidates each : waiting) {
      boolean isShown =
          each.shared.stream()
              .anyMatch(
                  share ->
                      showsEffect(share.estimates, rule)
                          || (rule.isMet(share.estimates) && share.workLeft(rule, 0) == 0));
      if (leading.contains(each)
          || isShown
          || (isImpatient && context.reached(each.parameter).stream().anyMatch(rule::isElusive))) {
        each.isWaiting = false;
      }
    }
  }

  private static boolean showsEffect(ParameterEstimates estimates, StoppingRule rule) {
    double[] targets = rule.targets(estimates.parameter());
    return IntStream.range(0, targets.length)
        .anyMatch(
            cell -> {
              Estimate estimate = estimates.estimates().get(cell);
              return estimate.isResolved()
                  && Math.abs(estimate.value()) - 2 * estimate.halfWidth() > targets[cell];
            });
  }

  /**
   * Admits the next group, and returns whether there was one. If the budget has no room for all of
   * it, the part that fits is the last to be admitted.
   *
   * @param takers the parameters that the shared series would serve best; they go first, together
   */
  boolean admitNext(StoppingRule rule, Map<Candidates, Candidate> takers) {
    List<Candidates> waiting = waiting();
    if (isClosed || waiting.isEmpty()) {
      return false;
    }
    List<Candidates> underrated =
        waiting.stream().filter(each -> leadsAfterAll(each, rule)).toList();
    if (!underrated.isEmpty()) {
      underrated.forEach(each -> each.isWaiting = false);
      return true;
    }
    double affordable = context.sampler().affordableWork() / MARGIN;
    List<Candidates> sharing = takers.keySet().stream().filter(each -> each.isWaiting).toList();
    List<Candidates> group =
        sharing.stream()
            .filter(
                each -> Objects.requireNonNull(takers.get(each)).workLeft(rule, 0) <= affordable)
            .toList();
    if (sharing.isEmpty() || group.isEmpty()) {
      double guess = typicalNeed(rule);
      double each = waiting.get(0).leader.workLeft(rule, guess);
      int size = Math.min(waiting.size(), Math.max(SMALLEST_GROUP, order.size() / MOST_GROUPS));
      group = waiting.subList(0, (int) Math.min(size, affordable / each));
      isClosed = group.size() < size || !sharing.isEmpty();
    } else {
      isClosed = group.size() < sharing.size();
    }
    group.forEach(each -> each.isWaiting = false);
    return !group.isEmpty();
  }

  /**
   * Noise can make the largest sensitivity so much smaller that a weak one's limit counts beside
   * it.
   */
  private boolean leadsAfterAll(Candidates each, StoppingRule rule) {
    LimitEffects ofLimit = effects;
    return ofLimit != null
        && context.reached(each.parameter).stream()
            .anyMatch(
                cell ->
                    !rule.isElusive(cell)
                        && rule.shareOfLargest(cell, ofLimit.effect(each.parameter, cell))
                            >= LEADING);
  }

  /** Returns the samples that a parameter's own series has typically needed so far. */
  double typicalNeed(StoppingRule rule) {
    double[] needs =
        order.stream()
            .map(each -> each.own.get(0))
            .filter(own -> StoppingRule.hasFirstLook(own.estimates))
            .mapToDouble(own -> own.need(rule, 0))
            .sorted()
            .toArray();
    return needs.length == 0
        ? FIRST_GUESS
        : Math.max(StoppingRule.AMPLE_SUPPORT, needs[needs.length / 2]);
  }

  /** Returns about the work that the waiting parameters will take. */
  double workLeft(StoppingRule rule) {
    List<Candidates> waiting = waiting();
    if (waiting.isEmpty()) {
      return 0;
    }
    double shared =
        waiting.stream()
            .mapToDouble(
                each ->
                    each.shared.stream()
                        .filter(share -> Double.isFinite(rule.shortfall(share.estimates)))
                        .mapToDouble(share -> share.workLeft(rule, 0))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElseThrow();
    return Math.min(
        shared, waiting.size() * waiting.get(0).leader.workLeft(rule, typicalNeed(rule)));
  }

  /** Returns a warning if the run ended while some were waiting. */
  Optional<Diagnostic> diagnostic(StoppingRule rule) {
    List<Candidates> waiting = waiting();
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    double bound =
        waiting.stream()
            .mapToDouble(
                each ->
                    each.shared.stream()
                        .mapToDouble(share -> rule.largestShare(share.estimates))
                        .filter(share -> !Double.isNaN(share))
                        .min()
                        .orElse(Double.NaN))
            .max()
            .orElseThrow();
    return Optional.of(
        LimitDiagnostics.notSampled(
            waiting.stream().map(each -> each.parameter.id()).toList(),
            bound,
            context.sampler().secondsFor(workLeft(rule))));
  }
}
