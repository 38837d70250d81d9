package org.sbmlsens.internal.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.path.Branching;

/** Runs rounds in blocks, and keeps the books. Work is counted in firings of a single path. */
public final class Sampler {
  /** The work of starting a sample. */
  private static final double START = 20;

  /** What it takes to record one number of a sample and read it back, in the ensemble's unit. */
  private static final double COST_OF_NUMBER = 20;

  /** The same for adding a further leaf's number to it. */
  private static final double COST_OF_LEAF_NUMBER = 2;

  /** How many times that unit is exceeded until the vector code has been compiled. */
  private static final double COLD_SLOWDOWN = 6;

  private static final int BLOCKS_PER_ROUND = 16;

  /**
   * The seconds after which a round counts half as much in the pace, which rises as code warms up.
   */
  private static final double HALF_LIFE = 0.5;

  /** With a forecast, a block has at least the work of these firings, or this many samples. */
  private static final double LEAST_WORK = 3e7;

  private static final int ENOUGH_SAMPLES = 64;

  /** Fewer lanes than this leave the processor waiting for each one's last result. */
  private static final int BUSY_LANES = 24;

  /** The kernels that run samples side by side, so that a few take hardly longer than one. */
  private static final Set<String> LANE_KERNELS = Set.of("vector", "scalar", "leaping");

  private static final int FEWEST_ON_LANES = 32;

  /** A block this large fills the vector lanes, and makes light of the cost of a task. */
  private static final int FULL_SAMPLES = 2048;

  private static final double FULL_WORK = 8e6;

  /** Samples of more numbers than this leave the processor's cache before they are scored. */
  private static final int CACHED_NUMBERS = 1 << 16;

  /** The most numbers in the samples of a block, which a worker holds all at once. */
  private static final int MOST_NUMBERS = 1 << 20;

  private final Supplier<Ensemble> ensemble;
  private final Workers workers;
  private final RunControl control;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final Map<String, Long> samplesByKernel = new TreeMap<>();
  private long samples;
  private long firings;

  /** The same if no sample had forked. */
  private double firingsOfPaths;

  private double workDone;
  private double workExpected;
  private double seconds;
  private double secondsPerWork = Double.POSITIVE_INFINITY;
  private long longestRefused = -1;
  private boolean isStopped;
  private boolean reportsProgress = true;

  /** The firings of a path by the ODE, until samples show them; NaN if there is no forecast. */
  private double forecast = Double.NaN;

  /** The seconds and the work of the rounds so far, with the earlier ones fading. */
  private double recentSeconds;

  private double recentWork;
  private @Nullable SampleStatistics fullestUnperturbed;
  private @Nullable SampleStatistics fullest;
  private SampleTask.@Nullable Unfinished unfinished;

  /** A block, and how much of its series' share of the round comes before it. */
  private record Piece(Series series, SampleTask block, double position) {}

  public Sampler(Supplier<Ensemble> ensemble, Workers workers, RunControl control) {
    this.ensemble = ensemble;
    this.workers = workers;
    this.control = control;
  }

  /** Returns a sampler for samples that are to be kept out of these books. */
  public Sampler apart() {
    Sampler apart = new Sampler(ensemble, workers, control);
    apart.reportsProgress = false;
    apart.forecast = firingsPerSample();
    return apart;
  }

  Ensemble ensemble() {
    return ensemble.get();
  }

  /** Hears how many firings a path will have, so that the first round need not find out. */
  void forecast(double firingsOfPath) {
    forecast = firingsOfPath;
  }

  /**
   * Takes the samples of a round. The very first round is cut down to its first series, which shows
   * what a sample costs.
   *
   * @throws RefusalException if a path of the unchanged model cannot go on
   */
  public void run(Round round) {
    if (round.isEmpty()) {
      return;
    }
    List<Piece> pieces = cut(round);
    Iterator<Piece> due = pieces.iterator();
    double started = control.seconds();
    double workBefore = workDone;
    List<SampleTask> blocks = pieces.stream().map(Piece::block).toList();
    workers.run(ensemble(), blocks, control, outcome -> record(due.next(), outcome));
    isStopped |= due.hasNext();
    double taken = control.seconds() - started;
    seconds += taken;
    double fading = Math.pow(0.5, taken / HALF_LIFE);
    recentSeconds = fading * recentSeconds + taken;
    recentWork = fading * recentWork + (workDone - workBefore);
    if (workDone > workBefore) {
      secondsPerWork = Math.min(secondsPerWork, taken / (workDone - workBefore));
    }
  }

  private List<Piece> cut(Round round) {
    Map<Series, Long> counts = round.counts();
    double roundWork = 0;
    for (Map.Entry<Series, Long> entry : counts.entrySet()) {
      roundWork += (entry.getValue() - entry.getKey().count()) * work(entry.getKey().scorer());
    }
    List<Piece> pieces = new ArrayList<>();
    for (Map.Entry<Series, Long> entry : counts.entrySet()) {
      Series series = entry.getKey();
      long added = entry.getValue() - series.count();
      // Without a forecast the blocks are cut as they always were, so that seeds repeat.
      long lanes = Double.isNaN(forecast) ? 1 : series.scorer().design().lanes();
      long groups = (added - 1) / lanes + 1;
      long blocks =
          Math.min(groups, (added - 1) / blockSize(series.scorer(), added, roundWork) + 1);
      for (long i = 0; i < blocks; i++) {
        long offset = groups * i / blocks * lanes;
        long end = Math.min(added, groups * (i + 1) / blocks * lanes);
        SampleTask block = series.block(offset, (int) (end - offset));
        // A new series runs first, so that a stopped run has an estimate. The others interleave.
        pieces.add(new Piece(series, block, series.count() == 0 ? 0 : (double) i / blocks));
      }
      if (samples == 0 && Double.isNaN(forecast)) {
        break;
      }
    }
    pieces.sort(Comparator.comparingDouble(Piece::position));
    return pieces;
  }

  private long blockSize(Scorer scorer, long added, double roundWork) {
    if (samples == 0 && Double.isNaN(forecast)) {
      return 1;
    }
    double work = work(scorer);
    double size = ensemble().sampleSize(scorer.design());
    double fewest =
        LANE_KERNELS.stream().anyMatch(samplesByKernel::containsKey) ? FEWEST_ON_LANES : 1;
    if (!Double.isNaN(forecast)) {
      fewest = Math.max(1, Math.min(ENOUGH_SAMPLES, LEAST_WORK / work));
      fewest = Math.max(fewest, Math.min(BUSY_LANES, added / 2.0));
    }
    double fair = Math.max(roundWork / BLOCKS_PER_ROUND / work, Math.min(256, added / 8.0));
    double full = Math.max(FULL_SAMPLES, Math.min(FULL_WORK / work, CACHED_NUMBERS / size));
    return (long)
        Math.max(1, Math.min(Math.max(fewest, fair), Math.min(full, MOST_NUMBERS / size)));
  }

  private void record(Piece piece, SampleTask.Outcome outcome) {
    Series series = piece.series();
    SampleTask block = piece.block();
    SampleTask.Unfinished cut = outcome.unfinished();
    if (cut != null && (unfinished == null || cut.firings() > unfinished.firings())) {
      unfinished = cut;
    }
    if (!series.add(block, outcome)) {
      return;
    }
    Diagnostic refusal = outcome.refusal();
    if (refusal != null) {
      if (block.scorer().design() instanceof Design.Single) {
        throw new RefusalException(refusal.code(), refusal.element(), refusal.message());
      }
      longestRefused = Math.max(longestRefused, block.first() + block.size());
      return;
    }
    long count = outcome.tally() == null ? 0 : outcome.tally().count();
    isStopped |= count < block.size();
    samples += count;
    firings += outcome.firings();
    firingsOfPaths += outcome.firings() / block.scorer().design().branching().length();
    warnings.addAll(outcome.warnings());
    if (count > 0) {
      samplesByKernel.merge(outcome.kernel(), count, Long::sum);
    }
    if (series.count() > (fullest == null ? 0 : fullest.count())) {
      fullest = series.tally();
    }
    SampleStatistics all = series.tally();
    if (all != null
        && all.isUnperturbed()
        && all.count() > (fullestUnperturbed == null ? 0 : fullestUnperturbed.count())) {
      fullestUnperturbed = all;
    }
    workDone += count * work(block.scorer());
    if (reportsProgress) {
      control.advance(workDone / Math.max(1, Math.max(workDone, workExpected)), samples);
    }
  }

  /** Returns the work of one sample. */
  public double work(Scorer scorer) {
    return cost(scorer) / ensemble().costOfFiring(new Design.Single());
  }

  /** Returns the cost of one sample in the ensemble's unit, which is about a nanosecond. */
  public double cost(Scorer scorer) {
    Design design = scorer.design();
    Branching branching = design.branching();
    return (START * branching.leaves() + firingsPerSample() * branching.length())
            * ensemble().costOfFiring(design)
        + (COST_OF_NUMBER + COST_OF_LEAF_NUMBER * (branching.leaves() - 1))
            * ensemble().sampleSize(design)
        + Scorer.COST_OF_OPERATION * scorer.operations();
  }

  /** Notes how much work seems to be left, for the progress report; infinite if it is unknown. */
  public void expect(double work) {
    workExpected = workDone + work;
    if (Double.isFinite(work)) {
      double seconds = work * ensemble().costOfFiring(new Design.Single()) * COLD_SLOWDOWN / 1e9;
      ensemble().expect(Math.min(seconds, control.budget() - control.seconds()));
    }
  }

  /** Returns the seconds that some samples take at the least, on all the workers there are. */
  public double leastSeconds(Design design, double firingsOfEach, int count) {
    return firingsOfEach
        * ensemble().costOfFiring(design)
        / 1e9
        * Math.ceil((double) count / workers.parallelism());
  }

  /** Returns the seconds that some work takes at the recent pace. */
  public double secondsFor(double work) {
    return work * recentSeconds / recentWork;
  }

  /** Returns the work that fits in what is left of the budget, at the recent pace. */
  public double affordableWork() {
    return recentWork > 0
        ? Math.max(0, control.budget() - control.seconds()) / secondsFor(1)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the longest series so far whose paths are those of the model as it is. */
  public @Nullable SampleStatistics fullestUnperturbed() {
    return fullestUnperturbed;
  }

  /** Whether the budget or the host cut a round short. */
  public boolean isStopped() {
    return isStopped;
  }

  /** Returns the length of the longest series that a refusal ended, or -1 if none did. */
  public long longestRefused() {
    return longestRefused;
  }

  public long samples() {
    return samples;
  }

  public long firings() {
    return firings;
  }

  /** Returns the mean firings of a sample that does not fork. */
  public double firingsPerSample() {
    return samples == 0 && !Double.isNaN(forecast)
        ? forecast
        : firingsOfPaths / Math.max(1, samples);
  }

  public double workDone() {
    return workDone;
  }

  /** Returns the seconds that all rounds took. */
  public double seconds() {
    return seconds;
  }

  /** Returns the pace of the fastest round, which is free of compiling and warming up. */
  public double secondsPerWork() {
    return secondsPerWork;
  }

  /** Returns the longest series so far, which best knows the observables themselves. */
  public @Nullable SampleStatistics fullest() {
    return fullest;
  }

  /** Returns the unfinished sample that had fired most when the run was stopped. */
  public SampleTask.@Nullable Unfinished unfinished() {
    return unfinished;
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  public String kernel() {
    return samplesByKernel.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("none");
  }

  public RunControl control() {
    return control;
  }
}
