package org.sbmlsens.internal.difference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.difference.PairMethod.Correction;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Richardson;
import org.sbmlsens.study.Question.Difference;

/**
 * A sensitivity from pairs of paths. With a given step it is that step's quotient. Otherwise it is
 * the derivative: a second, shorter series at a wider step shows the bias, and the step shrinks
 * while the bias is what keeps an interval too wide.
 */
final class FiniteDifference implements Estimator {
  /** The wider step has this many times fewer pairs: its noise counts for little. */
  private static final int COARSE_SHARE = 4;

  /** Past this many pairs, the wider step of a guided series grows half as fast. */
  private static final int ENOUGH_COARSE = 16;

  /**
   * Up to this many firings in a path, a guided series starts with enough pairs to predict from.
   */
  private static final double MOST_FIRINGS_FOR_FULL_START = 2e5;

  /** The regression shows what it can do only once it has been trained on about this many pairs. */
  private static final int TRAINING = 2048;

  /** What the differences of all parameters have in common. */
  record Recipe(String method, Correction correction, StepFitting fitting, Quotients quotients) {}

  /** Makes a parameter's quotient at a step, which is so many half refinements from the first. */
  interface Quotients {
    Quotient at(Parameter parameter, Stencil stencil, int halves);
  }

  private final RunContext context;
  private final Parameter parameter;
  private final Recipe recipe;
  private final BitSet reached;

  private final boolean isStepGiven;
  private final Deque<Stencil> untried = new ArrayDeque<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** By half refinements from the first step. */
  private final NavigableMap<Integer, Quotient> quotients = new TreeMap<>();

  /** From the widest step to the finest. There are none if the step is given. */
  private final List<StepLevel> levels = new ArrayList<>();

  private @Nullable Diagnostic obstacle;
  private boolean isStuck;
  private boolean isTried;

  /** Takes the stencils to try, the best first. */
  FiniteDifference(RunContext context, Parameter parameter, Recipe recipe, List<Stencil> stencils) {
    this.context = context;
    this.parameter = parameter;
    this.recipe = recipe;
    reached = context.reached(parameter);
    isStepGiven = context.question().step().isPresent();
    untried.addAll(stencils);
    start(untried.remove());
  }

  private void start(Stencil stencil) {
    if (!(stencil.lower() < stencil.upper()
        && Double.isFinite(stencil.upper() - stencil.lower()))) {
      throw StepDiagnostics.outOfRange(parameter, stencil);
    }
    quotients.clear();
    levels.clear();
    if (isStepGiven) {
      quotient(stencil, 0);
    } else {
      addLevel(stencil, 0);
    }
  }

  private StepLevel addLevel(Stencil stencil, int halves) {
    Quotient coarse = quotient(stencil.coarser(), halves - 2);
    StepLevel level =
        new StepLevel(
            coarse,
            quotient(stencil, halves),
            halves,
            coarse.stencil().step() / parameter.scale(),
            recipe.correction() != Correction.NONE);
    levels.add(level);
    return level;
  }

  private Quotient quotient(Stencil stencil, int halves) {
    return quotients.computeIfAbsent(
        halves, unused -> recipe.quotients().at(parameter, stencil, halves));
  }

  private Quotient finest() {
    return quotients.lastEntry().getValue();
  }

  private boolean isGuided() {
    return finest().pairs().guidance() != null;
  }

  @Override
  public boolean sharesSamples() {
    return finest().pairs().isJoint();
  }

  @Override
  public boolean goesFirst() {
    return sharesSamples();
  }

  @Override
  public ParameterEstimates read() {
    if (isStepGiven) {
      return read(finest(), finest()::estimate, 0);
    }
    StepLevel level = levels.get(levels.size() - 1);
    // A stop may have come just after the step shrank, or before the finer step had any pair.
    if (levels.size() > 1) {
      StepLevel before = levels.get(levels.size() - 2);
      level = 2 * level.fine().count() < before.fine().count() ? before : level;
    } else if (level.fine().count() == 0
        && level.coarse().count() > 0
        && context.sampler().isStopped()) {
      // Of the derivative, one step alone gives a first idea, whose bias is unknown.
      Quotient alone = level.coarse();
      return read(alone, cell -> alone.estimate(cell).unresolved(), 0);
    }
    return read(level.fine(), level::estimate, level.coarse().work() / COARSE_SHARE);
  }

  private ParameterEstimates read(Quotient main, IntFunction<Estimate> ofCell, double otherWork) {
    List<Estimate> estimates = new ArrayList<>();
    for (int cell = 0; cell < context.grid().size(); cell++) {
      estimates.add(
          !reached.get(cell)
              ? ParameterEstimates.ZERO
              : obstacle != null ? Estimate.NONE : ofCell.apply(cell));
    }
    return new ParameterEstimates(
        parameter,
        recipe.method(),
        estimates,
        obstacle == null ? main.series().tally() : null,
        main.stencil().step(),
        main.work() + otherWork,
        main.series().firingsPerSample(),
        null);
  }

  @Override
  public int pilot() {
    return recipe.correction() == Correction.REGRESSION ? TRAINING : Estimator.super.pilot();
  }

  @Override
  public boolean dropsOverhead() {
    return recipe.correction() == Correction.REGRESSION;
  }

  @Override
  public long fewestPaths() {
    int series = sharesSamples() ? 1 : context.plan().parameters().size();
    return !isGuided() || reached.stream().noneMatch(context::isRandom)
        ? 0
        : GuidedScore.fewestPaths(context.sampler().cost(finest().series().scorer()) * series);
  }

  @Override
  public void extend(long wanted, double[] targets, Round round) {
    boolean startsFull =
        sharesSamples()
            || (isGuided() && context.sampler().firingsPerSample() < MOST_FIRINGS_FOR_FULL_START);
    long paths =
        startsFull
            ? Math.max(wanted, Math.min(StoppingRule.FEWEST_SAMPLES, context.goal().mostPaths()))
            : wanted;
    if (obstacle != null) {
      return;
    }
    if (isStepGiven) {
      finest().pairs().extend(paths, targets, round);
    } else {
      tryStep();
      extendOrRefine(levels.get(levels.size() - 1), paths, targets, round);
    }
  }

  /** Most parameters never get pairs of their own, so the trial waits for the first. */
  private void tryStep() {
    Guidance guidance = finest().pairs().guidance();
    if (!isTried && guidance != null && !sharesSamples()) {
      isTried = true;
      start(recipe.fitting().tried(parameter, finest().stencil(), guidance));
    }
  }

  private void extendOrRefine(StepLevel level, long paths, double[] targets, Round round) {
    boolean mayGuess = isGuided() && context.goal().precision() != null;
    boolean isProven =
        reached.stream().anyMatch(cell -> level.isTooWide(cell, targets[cell], mayGuess))
            || recipe.fitting().showsBias(parameter, level.fine(), level::estimate, targets);
    boolean isSuspected =
        !isProven
            && mayGuess
            && reached.stream().anyMatch(cell -> level.paysToNarrow(cell, targets[cell]));
    if (isSuspected && level.coarse().count() < level.fine().count()) {
      // What looks like bias may be the noise of the wider step, which is cheaper to remove.
      level.coarse().pairs().extend(level.fine().count(), targets, round);
      return;
    }
    boolean isTooWide = isProven || (isSuspected && level.isEarly());
    isStuck = isTooWide && level.isLast();
    if (isTooWide && !isStuck) {
      refine(level, targets, round);
    } else {
      extend(level, paths, targets, round);
    }
  }

  private void extend(StepLevel level, long paths, double[] targets, Round round) {
    long fine = isGuided() ? Round.allowed(level.fine().series(), paths) : paths;
    long coarse = Math.min(fine, (fine - 1) / COARSE_SHARE + 1);
    if (isGuided() && coarse > ENOUGH_COARSE) {
      // It would be raised to fill the lanes, so it goes to the nearest number that does.
      long lanes = level.coarse().series().scorer().design().lanes();
      coarse = ((coarse + ENOUGH_COARSE) / 2 + (lanes - 1) / 2) / lanes * lanes;
    }
    level.coarse().pairs().extend(coarse, targets, round);
    level.fine().pairs().extend(paths, targets, round);
  }

  /** A step that is finer than need be costs pairs, so a guided one may go only half the way. */
  private void refine(StepLevel level, double[] targets, Round round) {
    Stencil stencil = level.fine().stencil();
    StepLevel finer =
        isGuided()
                && level.isEarly()
                && reached.stream().allMatch(cell -> level.isBiasMild(cell, targets[cell]))
            ? addLevel(
                stencil.with(stencil.step() / Math.sqrt(Richardson.RATIO)), level.halves() + 1)
            : addLevel(stencil.finer(), level.halves() + 2);
    extend(finer, level.fine().count(), targets, round);
  }

  @Override
  public void recover() {
    for (Quotient quotient : quotients.values()) {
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
    if (isStepGiven) {
      throw StepDiagnostics.cannotRun(parameter, stencil, refusal);
    }
    diagnostics.clear();
    if (untried.isEmpty()) {
      obstacle =
          sharesSamples()
              ? StepDiagnostics.cannotMoveTogether(refusal)
              : StepDiagnostics.cannotMove(parameter, stencil, refusal);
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
    Stencil finest = finest().stencil();
    boolean isAsAsked =
        context.question().difference() == Difference.CENTERED
            ? finest.order() == 2
            : finest.side() == Stencil.Side.ABOVE;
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
