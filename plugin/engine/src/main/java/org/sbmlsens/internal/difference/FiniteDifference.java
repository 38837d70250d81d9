package org.sbmlsens.internal.difference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.TypicalRates;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Estimate.Errors;
import org.sbmlsens.internal.statistics.Richardson;
import org.sbmlsens.study.Question.Difference;
import org.sbmlsens.study.Size;

/**
 * A sensitivity from pairs of paths. With a given step it is that step's quotient. Otherwise it is
 * the derivative: a second, shorter series at a wider step shows the bias, and the step shrinks
 * while the bias is what keeps an interval too wide.
 */
final class FiniteDifference implements Estimator {
  /** The wider step has this many times fewer pairs: its noise counts for little. */
  private static final int COARSE_SHARE = 4;

  /** Past this many pairs, the wider step of a guided series grows half as fast. */
  private static final int ENOUGH_COARSE = 64;

  private static final int MOST_REFINEMENTS = 6;

  /** The refinements that may rest on a guess at the bias, not on proof of it. */
  private static final int EARLY_REFINEMENTS = 2;

  /**
   * Up to this many firings in a path, a guided series starts with enough pairs to predict from.
   */
  private static final double MOST_FIRINGS_FOR_FULL_START = 2e5;

  /** The regression shows what it can do only once it has been trained on about this many pairs. */
  private static final int TRAINING = 2048;

  /** What the differences of all parameters have in common. */
  record Recipe(
      PairMethod method, @Nullable Guidance guidance, StepFitting fitting, TypicalRates rates) {
    /** Whether to extrapolate, which the paper does not. */
    boolean isImproved() {
      return method.correction() != PairMethod.Correction.NONE;
    }
  }

  private final RunContext context;
  private final Parameter parameter;
  private final Recipe recipe;
  private final BitSet reached;

  /** Null if the step chooses itself. */
  private final @Nullable Size givenStep;

  private final Deque<Stencil> untried = new ArrayDeque<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** From the widest step to the finest. */
  private final List<Quotient> quotients = new ArrayList<>();

  private @Nullable Diagnostic obstacle;
  private boolean isStuck;

  FiniteDifference(RunContext context, Parameter parameter, Recipe recipe) {
    this.context = context;
    this.parameter = parameter;
    this.recipe = recipe;
    reached = context.reached(parameter);
    givenStep = context.question().step().orElse(null);
    Difference difference = context.question().difference();
    if (givenStep == null) {
      // Only noise speaks for a wide step.
      boolean isRandom = reached.stream().anyMatch(context::isRandom);
      double step = (isRandom ? (recipe.isImproved() ? 0.1 : 0.05) : 0.01) * parameter.scale();
      boolean isCentered = Stencil.fixed(parameter.value(), step, difference).order() == 2;
      if (isRandom && isCentered && recipe.guidance() != null) {
        step = recipe.fitting().widest(parameter);
      }
      step = recipe.fitting().fit(parameter, step, isCentered);
      untried.addAll(Stencil.choices(parameter, step, difference, recipe.rates()));
    } else {
      untried.add(Stencil.fixed(parameter.value(), givenStep.at(parameter.scale()), difference));
    }
    start(untried.remove());
  }

  private void start(Stencil stencil) {
    if (!(stencil.lower() < stencil.upper()
        && Double.isFinite(stencil.upper() - stencil.lower()))) {
      throw StepDiagnostics.outOfRange(parameter, stencil);
    }
    quotients.clear();
    if (givenStep == null) {
      add(stencil.coarser());
    }
    add(stencil);
  }

  private void add(Stencil stencil) {
    quotients.add(new Quotient(context, parameter, reached, stencil, recipe));
  }

  @Override
  public ParameterEstimates read() {
    int level = quotients.size() - 1;
    // A stop may have come just after the step shrank, or before the finer step had any pair.
    boolean isLastUnfinished =
        level > 1
            ? 2 * count(level) < count(level - 1)
            : level == 1 && count(1) == 0 && count(0) > 0 && context.sampler().isStopped();
    if (isLastUnfinished) {
      level--;
    }
    Quotient fine = quotients.get(level);
    List<Estimate> estimates = new ArrayList<>();
    for (int cell = 0; cell < context.grid().size(); cell++) {
      estimates.add(
          !reached.get(cell)
              ? ParameterEstimates.ZERO
              : obstacle != null ? Estimate.NONE : estimate(level, cell));
    }
    return new ParameterEstimates(
        parameter,
        recipe.method().name(),
        estimates,
        obstacle == null ? fine.series().tally() : null,
        fine.stencil().step(),
        fine.work() + (level == 0 ? 0 : quotients.get(level - 1).work() / COARSE_SHARE),
        fine.series().firingsPerSample(),
        null);
  }

  @Override
  public int pilot() {
    return recipe.method().correction() == PairMethod.Correction.REGRESSION
        ? TRAINING
        : Estimator.super.pilot();
  }

  @Override
  public boolean dropsOverhead() {
    return recipe.method().correction() == PairMethod.Correction.REGRESSION;
  }

  @Override
  public long fewestPaths() {
    Quotient finest = quotients.get(quotients.size() - 1);
    return recipe.guidance() == null || reached.stream().noneMatch(context::isRandom)
        ? 0
        : GuidedScore.fewestPaths(
            context.sampler().cost(finest.series().scorer()) * context.plan().parameters().size());
  }

  private long count(int level) {
    return quotients.get(level).series().count();
  }

  private Estimate estimate(int level, int cell) {
    if (level == 0) {
      // Of the derivative, one step alone gives a first idea, whose bias is unknown.
      Estimate quotient = quotients.get(0).estimate(cell);
      return givenStep == null ? quotient.unresolved() : quotient;
    }
    Richardson steps = compare(level, cell);
    if (steps.fine().samples() == 0 || steps.coarse().samples() == 0) {
      return Estimate.NONE;
    }
    Estimate estimate = derivative(level, steps);
    Errors errors = estimate.errors();
    boolean isBiasToStay =
        errors.bias() <= errors.floor() || (level > MOST_REFINEMENTS && steps.showsBias());
    return isBiasToStay
        ? estimate.with(
            estimate.value(),
            new Errors(errors.sampling(), errors.unseen(), 0, errors.floor() + errors.bias()))
        : estimate;
  }

  private Estimate derivative(int level, Richardson steps) {
    double width = quotients.get(level - 1).stencil().step() / parameter.scale();
    return recipe.isImproved() ? steps.extrapolated(width) : steps.plain();
  }

  private Richardson compare(int level, int cell) {
    Quotient fine = quotients.get(level);
    return new Richardson(
        fine.estimate(cell), quotients.get(level - 1).estimate(cell), fine.stencil().order());
  }

  @Override
  public void extend(long wanted, double[] targets, Round round) {
    boolean startsFull =
        recipe.guidance() != null
            && context.sampler().firingsPerSample() < MOST_FIRINGS_FOR_FULL_START;
    long paths =
        startsFull
            ? Math.max(wanted, Math.min(StoppingRule.FEWEST_SAMPLES, context.goal().mostPaths()))
            : wanted;
    int level = quotients.size() - 1;
    if (obstacle != null) {
      return;
    }
    boolean isProven =
        level > 0
            && (reached.stream().anyMatch(cell -> isTooWide(level, cell, targets[cell]))
                || recipe
                    .fitting()
                    .showsBias(
                        parameter, quotients.get(level), cell -> estimate(level, cell), targets));
    boolean isSuspected =
        !isProven
            && level > 0
            && reached.stream().anyMatch(cell -> paysToNarrow(level, cell, targets[cell]));
    if (isSuspected && count(level - 1) < count(level)) {
      // What looks like bias may be the noise of the wider step, which is cheaper to remove.
      quotients.get(level - 1).extend(count(level), targets, round);
      return;
    }
    boolean isTooWide = isProven || (isSuspected && level <= EARLY_REFINEMENTS);
    isStuck = isTooWide && level > MOST_REFINEMENTS;
    if (isTooWide && !isStuck) {
      add(quotients.get(level).stencil().finer());
      quotients.get(level + 1).extend(count(level), targets, round);
      return;
    }
    if (level > 0) {
      long coarse = Math.min(paths, (paths - 1) / COARSE_SHARE + 1);
      if (recipe.guidance() != null && coarse > ENOUGH_COARSE) {
        coarse = (coarse + ENOUGH_COARSE) / 2;
      }
      quotients.get(level - 1).extend(coarse, targets, round);
    }
    quotients.get(level).extend(paths, targets, round);
  }

  private boolean isTooWide(int level, int cell, double target) {
    Richardson steps = compare(level, cell);
    if (steps.coarse().isUndefined()) {
      return steps.fine().samples() > 0 && !steps.fine().isUndefined();
    }
    Estimate estimate = derivative(level, steps);
    Errors errors = estimate.errors();
    boolean isBiasLargest =
        steps.showsBias() && errors.bias() > Math.max(errors.noise(), errors.floor());
    return steps.hasLeveledOff()
        || steps.isErratic()
        || (isBiasLargest && estimate.halfWidth() > target);
  }

  /**
   * Whether a finer step is the quicker way to the target. A guided step starts wide, and its bias
   * often holds a run up long before the samples prove that it is there.
   */
  private boolean paysToNarrow(int level, int cell, double target) {
    if (recipe.guidance() == null || context.goal().precision() == null) {
      return false;
    }
    Estimate estimate = estimate(level, cell);
    Errors errors = estimate.errors();
    if (!estimate.isResolved()
        || errors.bias()
            <= Math.sqrt(Richardson.RATIO) * Math.max(errors.noise(), errors.floor())) {
      return false;
    }
    // No samples remove a bias. Within the target, it may still keep a run from being believed.
    return estimate.halfWidth() > target
        || estimate.samples() + StoppingRule.needed(Richardson.atFinerStep(estimate), target, 0)
            < StoppingRule.needed(estimate, target, 0);
  }

  @Override
  public void recover() {
    for (Quotient quotient : quotients) {
      Diagnostic refusal = quotient.series().refusal();
      if (refusal != null && obstacle == null) {
        giveUp(quotient.stencil(), refusal);
        return;
      }
    }
  }

  @Override
  public Optional<Diagnostic> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  private void giveUp(Stencil stencil, Diagnostic refusal) {
    if (givenStep != null) {
      throw StepDiagnostics.cannotRun(parameter, stencil, refusal);
    }
    diagnostics.clear();
    if (untried.isEmpty()) {
      obstacle = StepDiagnostics.cannotMove(parameter, stencil, refusal);
    } else {
      diagnostics.add(StepDiagnostics.changed(parameter, stencil, refusal));
      start(untried.remove());
    }
  }

  @Override
  public List<Diagnostic> diagnostics() {
    if (obstacle != null) {
      return List.of(obstacle);
    }
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    Stencil finest = quotients.get(quotients.size() - 1).stencil();
    boolean isAsAsked =
        finest.side()
            == (context.question().difference() == Difference.CENTERED
                ? Stencil.Side.BOTH
                : Stencil.Side.ABOVE);
    // For a parameter of zero, no other side could be expected.
    if (!isAsAsked && parameter.value() != 0) {
      all.add(StepDiagnostics.oneSided(parameter, finest));
    }
    if (isStuck) {
      all.add(StepDiagnostics.noDerivative(parameter, finest));
    }
    return all;
  }
}
