package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.statistics.Richardson;

/** The estimators that could answer for one parameter, and the one that does. */
final class Candidates {
  /** A guide must save this factor in samples over plain pairs, to pay for what it records. */
  private static final double LEAST_SAVING = 1.5;

  /** With one degree of freedom, a variance may well be this many times larger than it seems. */
  private static final double DOUBT = 16;

  /** An error of up to so many targets is met by half a refinement of the step. */
  private static final double MILD = 6;

  final Parameter parameter;

  /** Those with samples of their own, the quickest to show its worth first. */
  final List<Candidate> own = new ArrayList<>();

  /** The parameter's shares in series that serve many. */
  final List<Candidate> shared = new ArrayList<>();

  Candidate leader;

  /** Whether its turn has not come yet. It then has only its share in a pilot. */
  boolean isWaiting;

  /** An estimator, with what it said after the last round. */
  static final class Candidate {
    final Estimator estimator;
    ParameterEstimates estimates;

    Candidate(Estimator estimator) {
      this.estimator = estimator;
      estimates = estimator.read();
    }

    boolean isOut() {
      return estimator.obstacle().isPresent();
    }

    /** Returns the samples that it seems to need in all, or a guess while it has too few to say. */
    double need(StoppingRule rule, double guess) {
      double needed = rule.pathsForTargets(estimates);
      if (estimates.estimates().stream().anyMatch(estimate -> estimate.errors().bias() > 0)) {
        // No samples remove a step's bias. A finer step does, in a new series with more noise.
        double unbiased = rule.pathsForTargets(estimates.withoutBias());
        double narrowing =
            rule.shortfall(estimates) < MILD ? Math.sqrt(Richardson.RATIO) : Richardson.RATIO;
        needed = Math.min(needed, estimates.paths() + narrowing * unbiased);
      }
      needed = Math.max((double) estimator.fewestPaths(), needed);
      return StoppingRule.hasFirstLook(estimates) ? needed : Math.max(needed, guess);
    }

    double workLeft(StoppingRule rule, double guess) {
      return samplesLeft(rule, guess) * estimates.work();
    }

    private double samplesLeft(StoppingRule rule, double guess) {
      return Math.max(0, need(rule, guess) - estimates.paths());
    }

    /** A variance that rests on a few samples is usually far too small. */
    private double doubt(StoppingRule rule) {
      return 1 + DOUBT / Math.max(1, rule.widest(estimates).freedom());
    }

    private boolean beats(Candidate other, StoppingRule rule) {
      double doubt = Math.max(1, doubt(rule) / other.doubt(rule));
      return doubt * workLeft(rule, 0) < other.workLeft(rule, 0)
          || (estimator.dropsOverhead()
              && estimates.paths() >= estimator.pilot() / 4
              && doubt * samplesLeft(rule, 0) < LEAST_SAVING * other.samplesLeft(rule, 0));
    }
  }

  /** Takes at least one estimator. A single one is the parameter's own, whatever it shares. */
  Candidates(Parameter parameter, List<Estimator> estimators) {
    this.parameter = parameter;
    for (Estimator estimator : estimators) {
      if (estimator.sharesSamples() && estimators.size() > 1) {
        shared.add(new Candidate(estimator));
      } else {
        own.add(new Candidate(estimator));
      }
    }
    own.sort(Comparator.comparingInt(candidate -> candidate.estimator.pilot()));
    leader = own.get(0);
  }

  /** Returns the estimator that a run should begin with. */
  Candidate opener() {
    return all().filter(each -> each.estimator.goesFirst()).findFirst().orElse(own.get(0));
  }

  Stream<Candidate> all() {
    return Stream.concat(own.stream(), shared.stream());
  }

  /** Takes in the last round. */
  void update() {
    all()
        .filter(candidate -> !isWaiting || shared.contains(candidate))
        .forEach(
            candidate -> {
              candidate.estimator.recover();
              candidate.estimates = candidate.estimator.read();
            });
    shared.removeIf(Candidate::isOut);
  }

  /** Returns the estimator with samples of its own that would finish first. */
  Candidate bestOwn(StoppingRule rule) {
    Candidate best = own.get(0);
    for (Candidate rival : own.subList(1, own.size())) {
      if (!rival.isOut()
          && StoppingRule.hasFirstLook(rival.estimates)
          && Double.isFinite(rule.shortfall(rival.estimates))
          && rival.beats(best, rule)) {
        best = rival;
      }
    }
    return best;
  }
}
