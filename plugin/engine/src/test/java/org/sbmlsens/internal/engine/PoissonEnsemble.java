package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.ensemble.Subject;
import org.sbmlsens.internal.network.Formula;

/**
 * A count X that is Poisson with a mean that depends on one parameter, k, drawn without any
 * simulator. So the statistics can be tested alone, and against any response.
 */
record PoissonEnsemble(Subject subject, DoubleUnaryOperator mean, int firingsPerCount)
    implements Ensemble {
  @Override
  public Reach reach(int parameter, int observable) {
    boolean reaches = subject.parameters().get(parameter).equals("k");
    return reaches ? Reach.AFTER_START : Reach.NEVER;
  }

  @Override
  public boolean isRandom(int observable) {
    return subject.observables().get(observable).references().contains("X");
  }

  @Override
  public double integrationError() {
    return 0;
  }

  @Override
  public Optional<String> objectionToWeight(int parameter) {
    return mean.applyAsDouble(k()) == 0 ? Optional.of("the rate is zero") : Optional.empty();
  }

  @Override
  public List<Double> windowEnds() {
    return List.of(subject.times().get(subject.times().size() - 1));
  }

  @Override
  public int controlledSpecies() {
    return 1;
  }

  @Override
  public double costOfFiring(Design design) {
    return design instanceof Design.Single ? 1 : 1.5;
  }

  @Override
  public int sampleSize(Design design) {
    return 4;
  }

  @Override
  public String listing(Design design) {
    return design.toString();
  }

  @Override
  public Samples run(Design design, long key, long first, int count, BooleanSupplier stop) {
    double[] ks =
        design instanceof Design.Paired pair
            ? new double[] {pair.upper(), pair.lower()}
            : new double[] {k(), k()};
    double[] means = {mean.applyAsDouble(ks[0]), mean.applyAsDouble(ks[1])};
    if (Double.isNaN(means[0] + means[1])) {
      throw new RefusalException("rate-not-finite", "birth", "The rate of birth is NaN.");
    }
    List<int[]> counts = new ArrayList<>();
    for (int i = 0; i < count && (i % 64 != 0 || !stop.getAsBoolean()); i++) {
      SplittableRandom random = new SplittableRandom(key + first + i);
      int[] sides = new int[2];
      double end = Math.max(means[0], means[1]);
      for (double at = random.nextExponential(); at < end; at += random.nextExponential()) {
        sides[0] += at < means[0] ? 1 : 0;
        sides[1] += at < means[1] ? 1 : 0;
      }
      counts.add(sides);
    }
    return new Draws(this, ks, means, counts);
  }

  private double k() {
    return ((Formula.Constant) subject.network().variable("k").value()).value();
  }

  private double observe(int observable, double x, double k) {
    return subject.observables().get(observable).evaluate(id -> id.equals("X") ? x : k, 0);
  }

  private static double slope(DoubleUnaryOperator function, double at) {
    return (function.applyAsDouble(at + 1e-6) - function.applyAsDouble(at - 1e-6)) / 2e-6;
  }

  private record Draws(PoissonEnsemble of, double[] ks, double[] means, List<int[]> counts)
      implements Samples {
    @Override
    public int count() {
      return counts.size();
    }

    @Override
    public long firings() {
      return of.firingsPerCount
          * counts.stream().mapToLong(sides -> Math.max(sides[0], sides[1])).sum();
    }

    @Override
    public String kernel() {
      return "reference";
    }

    @Override
    public List<Diagnostic> warnings() {
      return List.of();
    }

    @Override
    public double stoppedAt() {
      return Double.NaN;
    }

    @Override
    public long firingsWhenStopped() {
      return 0;
    }

    @Override
    public double value(int sample, int side, int time, int observable) {
      boolean isStart = of.subject.times().get(time) == 0;
      return of.observe(observable, isStart ? 0 : counts.get(sample)[side], ks[side]);
    }

    @Override
    public double weight(int sample, int time, int position) {
      return (counts.get(sample)[0] / means[0] - 1) * slope(of.mean, ks[0]);
    }

    @Override
    public double directTerm(int sample, int time, int observable, int position) {
      return slope(k -> of.observe(observable, counts.get(sample)[0], k), ks[0]);
    }

    @Override
    public int direction(int sample, int position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Set<Integer> blindParameters() {
      return Set.of();
    }

    @Override
    public void controls(int sample, int side, double[] into) {
      into[0] = counts.get(sample)[side] - means[side];
    }

    @Override
    public double guide(int sample, int side, int cell) {
      throw new UnsupportedOperationException("no guide without a process");
    }

    @Override
    public double guidedDrift(int sample, int cell, int position) {
      throw new UnsupportedOperationException("no guide without a process");
    }
  }
}
