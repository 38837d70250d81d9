package org.sbmlsens.internal.difference;

import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Statistic;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Series;

/** Pairs that move one parameter by one step. */
final class OwnPairs implements PairSeries {
  private final RunContext context;
  private final @Nullable GuideChoice guides;
  private PairScorer scorer;
  private final Series series;
  private final @Nullable ControlTrainer trainer;

  OwnPairs(
      RunContext context,
      Parameter parameter,
      Stencil stencil,
      PairMethod method,
      @Nullable GuideChoice guides) {
    this.context = context;
    this.guides = guides;
    scorer =
        new PairScorer(
            new Design.Paired(
                method.pairing().name(),
                parameter.index(),
                stencil.lower(),
                stencil.upper(),
                false),
            stencil,
            context.grid(),
            context.reached(parameter),
            context.known(Statistic.MEAN),
            context.tolerance(),
            null,
            guides == null ? null : guides.guidance());
    // Double.toString differs between versions of Java, and the bits do not.
    long step = Double.doubleToLongBits(stencil.step());
    series = context.series(parameter.id() + " " + stencil.side() + " " + step, scorer);
    trainer =
        method.correction() == PairMethod.Correction.REGRESSION
            ? new ControlTrainer(context, scorer)
            : null;
  }

  @Override
  public Series series() {
    return series;
  }

  @Override
  public @Nullable Guidance guidance() {
    return scorer.guidance();
  }

  @Override
  public boolean isJoint() {
    return false;
  }

  @Override
  public void extend(long pairs, double[] targets, Round round) {
    long count = series.count();
    double gain = trainer == null || pairs <= count ? 1 : trainer.prepare(series, targets);
    if (gain > 2 && pairs >= 2 * count) {
      // The pairs so far would add more noise than knowledge. As many new ones show what is needed.
      series.restart();
      round.extend(series, count);
    } else if (guides != null) {
      SampleStatistics tally = series.tally();
      if (tally != null && pairs > count && guides.guidance().equals(scorer.guidance())) {
        guides.reconsider(tally, targets);
      }
      scorer = scorer.guidedBy(guides.guidance());
      series.use(scorer);
      round.fill(series, pairs, context.goal());
    } else {
      round.extend(series, pairs);
    }
  }
}
