package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.Objects;
import org.sbmlsens.internal.process.JumpProcess;

/**
 * The counts and rates of one path or a pair, where every rate is mass action and nothing else
 * happens between records. Both paths lie side by side and a firing moves them without a branch,
 * which takes half the time of two {@link Path}s and gives the same numbers.
 */
public final class MassAction {
  private final Path[] paths;
  private final JumpTable jumps;

  /** By slot, and then by side. A single path is both sides. */
  private final double[] counts;

  /** By jump: each side's constant, and then each side's rate. */
  private final double[] laws;

  /** By step, and then by side. */
  private final double[] amounts;

  /** Takes paths whose process it {@link #fits}. */
  public MassAction(Path... paths) {
    this.paths = paths;
    jumps = paths[0].state.compiled.jumps;
    counts = new double[2 * (jumps.one + 1)];
    laws = new double[4 * jumps.count];
    amounts = new double[2 * jumps.stepAmounts.length];
    for (int s = 0; s < 2; s++) {
      double[] constants = side(s).state.instance.constants;
      for (int jump = 0; jump < jumps.count; jump++) {
        laws[4 * jump + s] = constants[jumps.massAction[3 * jump]];
      }
      for (int step = 0; step < jumps.stepAmounts.length; step++) {
        amounts[2 * step + s] = constants[jumps.stepAmounts[step]];
      }
    }
  }

  public static boolean fits(CompiledProcess compiled) {
    JumpProcess process = compiled.process;
    return !compiled.drifts
        && !process.hasBreaks()
        && process.accumulators().isEmpty()
        && compiled.functionals.terms().isEmpty()
        && Arrays.stream(compiled.jumps.routines).allMatch(Objects::isNull)
        && process.jumps().stream()
            .allMatch(jump -> jump.steps().stream().allMatch(JumpProcess.Step::whole));
  }

  private Path side(int side) {
    return paths[side % paths.length];
  }

  /** Takes the counts and rates from the paths, and tells of every jump. */
  public void copyIn(Listener listener) {
    for (int s = 0; s < 2; s++) {
      for (int slot = 0; slot <= jumps.one; slot++) {
        counts[2 * slot + s] = side(s).slots[slot];
      }
      for (int jump = 0; jump < jumps.count; jump++) {
        laws[4 * jump + 2 + s] = side(s).rate(jump);
      }
    }
    for (int jump = 0; jump < jumps.count; jump++) {
      listener.set(jump, Math.max(laws[4 * jump + 2], laws[4 * jump + 3]));
    }
  }

  /** Gives the counts back to the paths, whose rates are then out of date. */
  public void copyOut(double time) {
    for (int s = 0; s < paths.length; s++) {
      for (int slot = 0; slot < jumps.one; slot++) {
        paths[s].slots[slot] = counts[2 * slot + s];
      }
      paths[s].state.setTime(time);
    }
  }

  /** Hears of each jump whose rates may have changed. */
  public interface Listener {
    void set(int jump, double largerRate);
  }

  /** Fires a jump in each path whose rate is above a height. */
  public void fire(int jump, double height, Listener listener) {
    double inFirst = signBit(height - laws[4 * jump + 2]);
    double inSecond = signBit(height - laws[4 * jump + 3]);
    int end = jumps.firstStep[jump + 1];
    for (int step = jumps.firstStep[jump]; step < end; step++) {
      int at = 2 * jumps.stepSpecies[step];
      counts[at] += inFirst * amounts[2 * step];
      counts[at + 1] += inSecond * amounts[2 * step + 1];
      for (int reader : jumps.readers[jumps.stepSpecies[step]]) {
        int a = 2 * jumps.massAction[3 * reader + 1];
        int b = 2 * jumps.massAction[3 * reader + 2];
        double first = laws[4 * reader] * (counts[a] * counts[b]);
        double second = laws[4 * reader + 1] * (counts[a + 1] * counts[b + 1]);
        laws[4 * reader + 2] = first;
        laws[4 * reader + 3] = second;
        listener.set(reader, Math.max(first, second));
      }
    }
  }

  private static double signBit(double number) {
    return (double) (Double.doubleToRawLongBits(number) >>> (Long.SIZE - 1));
  }
}
