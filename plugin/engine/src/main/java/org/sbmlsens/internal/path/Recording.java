package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/** The readings and tallies of a run of samples. Lanes finish in any order, and fill it in. */
public final class Recording {
  private final Timetable timetable;
  private final PathWarnings pathWarnings;
  private final int readings;
  private final int tallies;
  private final int sides;
  private final int observables;
  private final int cells;
  private final int sideSize;
  private final int[] firstTerm;
  private final int[] terms;

  /**
   * For each of the tallies' terms in a row: its tally, its jump, and the term that is its integral
   * alone.
   */
  private final int[] tallyOf;

  private final int[] jumps;

  private final int[] driftTerms;

  /**
   * The numbers of a side. If the sample forks, some of its first leaf and then covariances follow.
   */
  final int pathSize;

  /** Where the tallies of the last report are, among a side's numbers. */
  final int[] lastTallies;

  /** The same for the observables of the last report, and then for the guides. */
  final int[] lastObservablesAndGuides;

  final double[] numbers;
  private final long[] firings;

  /** Makes room for samples of one or two sides. */
  public Recording(CompiledProcess compiled, Timetable timetable, int sides, int samples) {
    this.timetable = timetable;
    this.sides = sides;
    pathWarnings = new PathWarnings(compiled);
    readings = compiled.functionals.readings().size();
    List<PathFunctionals.Tally> all = compiled.functionals.tallies();
    tallies = all.size();
    observables = compiled.process.observables().size();
    cells = timetable.guide == null ? 0 : timetable.guide.cells();
    pathSize = pathSize(compiled.functionals, timetable);
    sideSize = sideSize(compiled.process, compiled.functionals, timetable);
    firstTerm = new int[tallies + 1];
    for (int i = 0; i < tallies; i++) {
      firstTerm[i + 1] = firstTerm[i] + all.get(i).terms().size();
    }
    terms =
        all.stream().flatMap(tally -> tally.terms().stream()).mapToInt(Integer::intValue).toArray();
    tallyOf =
        IntStream.range(0, tallies)
            .flatMap(i -> IntStream.range(firstTerm[i], firstTerm[i + 1]).map(j -> i))
            .toArray();
    jumps =
        Arrays.stream(terms).map(term -> compiled.functionals.terms().get(term).jump()).toArray();
    driftTerms =
        compiled.functionals.drifts().stream()
            .flatMap(tally -> tally.terms().stream())
            .mapToInt(Integer::intValue)
            .toArray();
    lastTallies = IntStream.range(guideStart(0, 0) - tallies, guideStart(0, 0)).toArray();
    int last = (timetable.reportCount - 1) * readings;
    lastObservablesAndGuides =
        IntStream.concat(
                IntStream.range(last, last + observables),
                IntStream.range(guideStart(0, 0), guideStart(0, 0) + cells))
            .toArray();
    numbers = new double[Math.multiplyExact(sides * sideSize, samples)];
    firings = new long[samples];
  }

  /** Returns how many numbers one side of a sample leaves. */
  public static int sideSize(
      JumpProcess process, PathFunctionals functionals, Timetable timetable) {
    Guide guide = timetable.guide;
    int factors =
        guide == null || timetable.leaves() == 1 ? 0 : process.observables().size() + guide.cells();
    return Math.addExact(
        pathSize(functionals, timetable), factors * (1 + functionals.tallies().size()));
  }

  private static int pathSize(PathFunctionals functionals, Timetable timetable) {
    return Math.toIntExact(
        (long) timetable.reportCount * functionals.readings().size()
            + (long) timetable.tallyReadingCount * functionals.tallies().size()
            + (timetable.guide == null
                ? 0
                : (long) timetable.guide.cells()
                    * (1 + functionals.drifts().size() + (timetable.curvature == null ? 0 : 1))));
  }

  public Timetable timetable() {
    return timetable;
  }

  public PathWarnings pathWarnings() {
    return pathWarnings;
  }

  /** Records a path at an entry of the timetable, given its terms as they are at that time. */
  void record(int sample, int side, int entry, State state, double[] levels) {
    int report = timetable.reports[entry];
    if (report >= 0) {
      double now = state.time();
      state.setTime(timetable.times[entry]);
      for (int i = 0; i < state.compiled.integralSlots.length; i++) {
        state.slots[state.compiled.integralSlots[i]] = 0 - levels[state.compiled.integralTerms[i]];
      }
      int from = state.run(state.compiled.readings);
      int to = start(sample, side) + report * readings;
      for (int i = 0; i < readings; i++) {
        numbers[to + i] = state.slots[from + i];
      }
      state.setTime(now);
      if (report == timetable.reportCount - 1) {
        state.checkCounts();
      }
    }
    if (timetable.tallyReadings[entry] >= 0) {
      int to = tallyStart(sample, side) + timetable.tallyReadings[entry] * tallies;
      double[] factors = state.instance.tallyFactors;
      for (int i = 0; i < tallies; i++) {
        double sum = 0;
        for (int j = firstTerm[i]; j < firstTerm[i + 1]; j++) {
          sum += factors[j] * levels[terms[j]];
        }
        numbers[to + i] = sum;
      }
    }
    if (timetable.guide != null && timetable.guideWindows[entry] >= 0) {
      addWindow(
          timetable.guide.drops(timetable.guideWindows[entry]),
          guideStart(sample, side),
          state,
          levels);
    }
  }

  private void addWindow(Guide.Drops drops, int start, State state, double[] levels) {
    double[] factors = drops.factors();
    int to = start + drops.firstCell();
    CellFactors.addProducts(factors, drops.cells(), levels, numbers, to);
    double[] tallyFactors = state.instance.tallyFactors;
    for (int j = 0; j < jumps.length && drops.cells() > 0; j++) {
      CellFactors.addRow(
          factors,
          drops.cells(),
          jumps[j],
          -tallyFactors[j] * levels[driftTerms[j]],
          numbers,
          to + (1 + tallyOf[j]) * cells);
    }
  }

  /** Forgets the numbers, so that the samples can be run again. */
  public void clear() {
    Arrays.fill(numbers, 0);
    Arrays.fill(firings, 0);
  }

  public void addFirings(int sample, long count) {
    firings[sample] += count;
  }

  public long firings(int sample) {
    return firings[sample];
  }

  public double reading(int sample, int side, int time, int reading) {
    return numbers[start(sample, side) + time * readings + reading];
  }

  /** Returns a tally of a single path at a report time. */
  public double tally(int sample, int time, int tally) {
    return numbers[tallyStart(sample, 0) + time * tallies + tally];
  }

  /** Copies what each tally gained in each window. */
  public void increments(int sample, int side, double[] into) {
    int from = tallyStart(sample, side);
    for (int i = 0; i < timetable.tallyReadingCount * tallies; i++) {
      into[i] = i < tallies ? numbers[from + i] : numbers[from + i] - numbers[from + i - tallies];
    }
  }

  /** Returns a path's guide for one of the guide's cells. */
  public double guide(int sample, int side, int cell) {
    return numbers[guideStart(sample, side) + cell];
  }

  /** Returns the second order of a path's guide, which {@link #guide} leaves out. */
  public double curvature(int sample, int side, int cell) {
    return timetable.curvature == null ? 0 : numbers[curvatureStart(sample, side) + cell];
  }

  /**
   * Returns the integrals of a tally's terms on a single path, each times the guide's coefficient.
   */
  public double guidedDrift(int sample, int cell, int tally) {
    return numbers[guideStart(sample, 0) + (1 + tally) * cells + cell];
  }

  /** Returns the covariance, among a sample's leaves, of an observable and a tally at a report. */
  public double observableWithTally(int sample, int time, int observable, int tally) {
    return time == timetable.reportCount - 1 ? covariance(sample, observable, tally) : 0;
  }

  /** Returns the same for a guide and a tally at the last report. */
  public double guideWithTally(int sample, int cell, int tally) {
    return covariance(sample, observables + cell, tally);
  }

  /** Returns an observable at the last report, on the first leaf of a sample that forks. */
  public double valueOfFirstLeaf(int sample, int side, int observable) {
    return numbers[start(sample, side) + pathSize + observable];
  }

  /** Returns the guide of that leaf, with its second order. */
  public double guideOfFirstLeaf(int sample, int side, int cell) {
    return numbers[start(sample, side) + pathSize + observables + cell];
  }

  private double covariance(int sample, int factor, int tally) {
    return sideSize == pathSize
        ? 0
        : numbers[start(sample, 0) + pathSize + observables + cells + factor * tallies + tally];
  }

  int curvatureStart(int sample, int side) {
    return start(sample, side) + pathSize - cells;
  }

  private int guideStart(int sample, int side) {
    return tallyStart(sample, side) + timetable.tallyReadingCount * tallies;
  }

  int start(int sample, int side) {
    return (sample * sides + side) * sideSize;
  }

  private int tallyStart(int sample, int side) {
    return start(sample, side) + timetable.reportCount * readings;
  }
}
