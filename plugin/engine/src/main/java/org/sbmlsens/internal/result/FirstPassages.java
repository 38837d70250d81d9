package org.sbmlsens.internal.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.ensemble.Subject;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.question.Observable;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.question.Text;
import org.sbmlsens.internal.sampling.InspectingWorkers;
import org.sbmlsens.internal.sampling.Workers;

/** Counts the paths on which a first passage had not come by the report time, and so was capped. */
public final class FirstPassages {
  /** With fewer paths of the model as it is, the sides of the pairs say more. */
  private static final int FEWEST_UNPERTURBED = 64;

  private static final int MOST_TIMES = 4;

  private final Plan plan;

  /** For each first passage, the condition that it is still to come, and its observable. */
  private final List<Formula> pending = new ArrayList<>();

  private final List<Observable> owners = new ArrayList<>();

  /** The positions of the report times to speak of: the last few. */
  private final int[] times;

  private Capped unperturbed;
  private Capped all;

  /** How many of some paths were capped, by passage and time. */
  private record Capped(boolean isUnperturbed, long paths, double[] counts)
      implements Serializable {
    Capped plus(Capped other) {
      double[] sums = counts.clone();
      Arrays.setAll(sums, i -> counts[i] + other.counts[i]);
      return new Capped(isUnperturbed, paths + other.paths, sums);
    }
  }

  private record Counter(int firstObservable, int passages, int[] times)
      implements InspectingWorkers.Inspector<Capped> {
    @Override
    public Capped inspect(Design design, long key, Samples samples) {
      int sides = design.sides();
      double[] counts = new double[passages * times.length];
      for (int i = 0; i < counts.length; i++) {
        int observable = firstObservable + i / times.length;
        for (int path = 0; path < sides * samples.count(); path++) {
          // A sample that forks has the share of its leaves.
          counts[i] +=
              samples.value(path / sides, path % sides, times[i % times.length], observable);
        }
      }
      return new Capped(sides == 1, (long) sides * samples.count(), counts);
    }
  }

  public FirstPassages(Plan plan) {
    this.plan = plan;
    for (Observable observable : plan.observables()) {
      for (Formula condition : observable.pendingPassages()) {
        pending.add(condition);
        owners.add(observable);
      }
    }
    List<Double> reports = plan.grid().times();
    times =
        IntStream.range(Math.max(0, reports.size() - MOST_TIMES), reports.size())
            .filter(time -> reports.get(time) > 0)
            .toArray();
    unperturbed = new Capped(true, 0, new double[pending.size() * times.length]);
    all = unperturbed;
  }

  /** Returns the plan's subject, which also records whether each passage is still to come. */
  public Subject subject() {
    Subject own = plan.subject();
    List<Formula> recorded = new ArrayList<>(own.observables());
    recorded.addAll(pending);
    return new Subject(own.network(), own.parameters(), recorded, own.times());
  }

  /** Returns workers that count on all the samples that they draw from that subject. */
  public Workers counting(Workers workers) {
    if (pending.isEmpty()) {
      return workers;
    }
    return new InspectingWorkers<>(
        workers,
        new Counter(plan.observables().size(), pending.size(), times),
        capped -> {
          all = all.plus(capped);
          unperturbed = capped.isUnperturbed() ? unperturbed.plus(capped) : unperturbed;
        });
  }

  /** Returns a notice for each first passage. */
  public List<Diagnostic> diagnostics() {
    Capped capped = unperturbed.paths() >= FEWEST_UNPERTURBED ? unperturbed : all;
    List<Diagnostic> notices = new ArrayList<>();
    for (int i = 0; i < pending.size() && capped.paths() > 0 && times.length > 0; i++) {
      List<String> shares = new ArrayList<>();
      for (int time = 0; time < times.length; time++) {
        double percent = 100.0 * capped.counts()[i * times.length + time] / capped.paths();
        shares.add(
            (percent == 0 ? "none" : String.format(Locale.ROOT, "%.3g%%", percent))
                + " at time "
                + Text.of(plan.grid().times().get(times[time])));
      }
      Observable owner = owners.get(i);
      boolean isOnly = owners.indexOf(owner) == owners.lastIndexOf(owner);
      notices.add(
          Diagnostic.notice(
              "first-capped",
              owner.text(),
              String.format(
                  Locale.ROOT,
                  "In %s, %s counts as the report time where it has not come by then. Of %d paths,"
                      + " those so capped were %s.",
                  owner.text(),
                  isOnly ? "the first passage" : "passage " + (i - owners.indexOf(owner) + 1),
                  capped.paths(),
                  String.join(", ", shares))));
    }
    return notices;
  }
}
