package org.sbmlsens.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.kernel.KernelBatch;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.process.Weights;
import org.sbmlsens.internal.random.PathNoise;

/** The complete samples of a recording. */
record RecordedSamples(
    KernelBatch batch,
    KernelBatch.Outcome outcome,
    List<Diagnostic> initialWarnings,
    @Nullable Weights weights)
    implements Samples {
  private Recording recording() {
    return batch.recording();
  }

  @Override
  public int count() {
    return outcome.complete();
  }

  @Override
  public long firings() {
    long firings = 0;
    for (int sample = 0; sample < count(); sample++) {
      firings += recording().firings(sample);
    }
    return firings;
  }

  @Override
  public String kernel() {
    return outcome.kernel();
  }

  @Override
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>(initialWarnings);
    warnings.addAll(recording().pathWarnings().warnings(count()));
    return warnings;
  }

  @Override
  public double stoppedAt() {
    return outcome.time();
  }

  @Override
  public long firingsWhenStopped() {
    return outcome.firings();
  }

  @Override
  public double value(int sample, int side, int time, int observable) {
    return recording().reading(sample, side, time, observable);
  }

  @Override
  public double weight(int sample, int time, int position) {
    return recording().tally(sample, time, position);
  }

  @Override
  public double valueWithWeight(int sample, int time, int observable, int position) {
    return recording().observableWithTally(sample, time, observable, position);
  }

  @Override
  public double guideWithWeight(int sample, int cell, int position) {
    return recording().guideWithTally(sample, cell, position);
  }

  @Override
  public double directTerm(int sample, int time, int observable, int position) {
    int reading = Objects.requireNonNull(weights).directTerm(observable, position);
    return reading < 0 ? 0 : recording().reading(sample, UPPER, time, reading);
  }

  @Override
  public int direction(int sample, int position) {
    return PathNoise.takesOther(batch.chance(sample), position) ? -1 : 1;
  }

  @Override
  public Set<Integer> blindParameters() {
    return recording().pathWarnings().blindTallies(count());
  }

  @Override
  public void controls(int sample, int side, double[] into) {
    recording().increments(sample, side, into);
  }

  @Override
  public double guide(int sample, int side, int cell) {
    return recording().guide(sample, side, cell);
  }

  @Override
  public double curvature(int sample, int side, int cell) {
    return recording().curvature(sample, side, cell);
  }

  @Override
  public double valueOfFirstLeaf(int sample, int side, int observable) {
    return recording().valueOfFirstLeaf(sample, side, observable);
  }

  @Override
  public double guideOfFirstLeaf(int sample, int side, int cell) {
    return recording().guideOfFirstLeaf(sample, side, cell);
  }

  @Override
  public double guidedDrift(int sample, int cell, int position) {
    return recording().guidedDrift(sample, cell, position);
  }
}
