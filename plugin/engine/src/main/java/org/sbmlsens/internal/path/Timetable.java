package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The times at which a path is recorded: the reports, the ends of windows and the forks. */
public final class Timetable {
  /** The times, and then infinity. */
  final double[] times;

  /** For each time, its position among the report times; negative if it is none. */
  final int[] reports;

  /** For each time, its position among the times at which the tallies are read. */
  final int[] tallyReadings;

  /** For each time, its position among the ends of the guide's windows. */
  final int[] guideWindows;

  /** The entry of each fork. */
  final int[] forkEntries;

  private final boolean[] needsState;
  private final Branching branching;
  final @Nullable Guide guide;
  final @Nullable Curvature curvature;
  final int reportCount;
  final int tallyReadingCount;

  public Timetable(List<Double> reportTimes, List<Double> windowEnds, @Nullable Guide guide) {
    this.guide = guide;
    curvature = guide == null ? null : guide.curvature();
    branching = guide == null ? Branching.NONE : guide.branching();
    List<Double> guideEnds = guide == null ? List.of() : guide.windowEnds();
    List<Double> tallyTimes = windowEnds.isEmpty() ? reportTimes : windowEnds;
    TreeSet<Double> merged = new TreeSet<>(reportTimes);
    merged.addAll(windowEnds);
    merged.addAll(guideEnds);
    merged.addAll(branching.forks());
    merged.add(Double.POSITIVE_INFINITY);
    times = merged.stream().mapToDouble(Double::doubleValue).toArray();
    reports = new int[size()];
    tallyReadings = new int[size()];
    Arrays.setAll(reports, i -> Collections.binarySearch(reportTimes, times[i]));
    Arrays.setAll(tallyReadings, i -> Collections.binarySearch(tallyTimes, times[i]));
    guideWindows = new int[size()];
    Arrays.setAll(guideWindows, i -> Collections.binarySearch(guideEnds, times[i]));
    forkEntries =
        branching.forks().stream().mapToInt(fork -> Arrays.binarySearch(times, fork)).toArray();
    if (branching.forks().stream()
        .anyMatch(fork -> reportTimes.stream().filter(time -> time > fork).count() != 1)) {
      throw new IllegalArgumentException("exactly one report must follow each fork");
    }
    reportCount = reportTimes.size();
    tallyReadingCount = tallyTimes.size();
    needsState = new boolean[size()];
    for (int i = 0; i < needsState.length; i++) {
      needsState[i] =
          reports[i] >= 0
              || (curvature != null
                  && guideWindows[i] >= 0
                  && curvature.sizeOf(guideWindows[i] + 1) > 0)
              || Arrays.binarySearch(forkEntries, i) >= 0;
    }
  }

  public @Nullable Guide guide() {
    return guide;
  }

  public int size() {
    return times.length - 1;
  }

  /** Returns the time of an entry; infinity for the one after the last. */
  public double time(int entry) {
    return times[entry];
  }

  /** Whether an entry needs the state, as opposed to the tallies alone. */
  public boolean needsState(int entry) {
    return needsState[entry];
  }

  /** Returns the number of paths in a sample, on each side. */
  public int leaves() {
    return branching.leaves();
  }

  /** Returns the entry from which a leaf other than the first sets out. */
  public int entryOf(int leaf) {
    return forkEntries[branching.forkOf(leaf)];
  }

  public double horizon() {
    return times[size() - 1];
  }
}
