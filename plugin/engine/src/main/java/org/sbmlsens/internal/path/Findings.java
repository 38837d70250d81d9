package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.process.Gauges;
import org.sbmlsens.internal.process.JumpProcess.Watch;

/** What happened on the paths of a run that the user should know, and on which path first. */
public final class Findings {
  private final List<Watch> watches;
  private final Gauges gauges;
  private final int[] watchSeen;
  private final int[] blindSeen;
  private final Map<Diagnostic, Integer> warningSeen = new HashMap<>();
  private int sample;

  Findings(Blueprint blueprint) {
    watches = new ArrayList<>();
    blueprint.process.jumps().forEach(jump -> watches.addAll(jump.watches()));
    gauges = blueprint.gauges;
    watchSeen = new int[watches.size()];
    blindSeen = new int[gauges.terms().size()];
    Arrays.fill(watchSeen, Integer.MAX_VALUE);
    Arrays.fill(blindSeen, Integer.MAX_VALUE);
  }

  /** Says which sample the next findings belong to. */
  public void turnTo(int next) {
    sample = next;
  }

  /** Notes that a watch was positive; they are counted through all jumps in order. */
  public void watch(int watch) {
    watchSeen[watch] = Math.min(watchSeen[watch], sample);
  }

  /** Notes that a term's integrand was not zero while its jump's rate was. */
  public void blind(int term) {
    blindSeen[term] = Math.min(blindSeen[term], sample);
  }

  void warn(Diagnostic warning) {
    warningSeen.merge(warning, sample, Math::min);
  }

  /** Returns the warnings of the first samples. */
  public List<Diagnostic> warnings(int samples) {
    List<Diagnostic> warnings = new ArrayList<>();
    warningSeen.forEach(
        (warning, first) -> {
          if (first < samples) {
            warnings.add(warning);
          }
        });
    warnings.sort(Comparator.comparing(Diagnostic::message));
    for (int i = 0; i < watchSeen.length; i++) {
      if (watchSeen[i] < samples) {
        warnings.add(watches.get(i).warning());
      }
    }
    return warnings;
  }

  /** Returns the tallies that missed something in the first samples. */
  public Set<Integer> blindTallies(int samples) {
    Set<Integer> blind = new TreeSet<>();
    for (int i = 0; i < gauges.tallies().size(); i++) {
      for (int term : gauges.tallies().get(i).terms()) {
        if (blindSeen[term] < samples) {
          blind.add(i);
        }
      }
    }
    return blind;
  }
}
