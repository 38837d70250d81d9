package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.NativeLoop;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.study.Question.Kernel;

/**
 * Exact leaps over many firings at once, for large counts and for rates that move with time. Its
 * samples have the law of the other kernels' but not their numbers, so it runs only where it is
 * asked for, or where the limit forecasts that it is clearly the fastest.
 *
 * <p>While the counts stay in a box, each rate stays between two bounds. The firings under the
 * lower bound are sure, so their number is Poisson. In the band above it come candidates, each of
 * which fires if it is under the true rate. A leap ends at the first candidate, or where a jump
 * fires more often than the box allows for. Neither depends on what comes later, so the next may
 * start afresh.
 */
public final class LeapKernel implements SimulationKernel {
  static final String NAME = "leaping";

  /** The forecast is rough, and other kernels need no warm-up. */
  private static final double HANDICAP = 1.5;

  /** The leaps for each firing where there is no forecast. */
  private static final double MOST_LEAPS = 2;

  /** Under so many leaps for each firing, a count's spread is narrower than its caps. */
  private static final double FEW_LEAPS = 1e-3;

  private final boolean usesMachineCode;

  public LeapKernel() {
    this(true);
  }

  /** Creates one that may be kept to bytecode, which gives the same bits. */
  public LeapKernel(boolean usesMachineCode) {
    this.usesMachineCode = usesMachineCode;
  }

  @Override
  public boolean supports(Workload workload) {
    Costs costs = workload.code().costs();
    boolean pays =
        workload.choice() == Kernel.AUTO
            && workload.leapsPerFiring() < MOST_LEAPS
            && HANDICAP * costOfFiring(workload, 1) < costs.leastWithoutLeaps(workload.sides());
    return workload.isDirect() && (pays || answersTo(workload.choice())) && costs.fitsLeaps();
  }

  @Override
  public double costOfFiring(Workload workload, int samples) {
    return Math.min(MOST_LEAPS, workload.leapsPerFiring())
        * workload.code().costs().ofLeap(workload.sides());
  }

  @Override
  public KernelBatch.Outcome run(Workload workload, KernelBatch batch) {
    LeapProgram program = program(workload);
    return workload.inGroups(
        batch, group -> new LeapRun(program, usesMachineCode, batch, group).run());
  }

  @Override
  public boolean answersTo(Kernel choice) {
    return choice == Kernel.LEAPING;
  }

  @Override
  public String listing(Workload workload) {
    NativeLoop.Step step = program(workload).step;
    return "One leap of all lanes:\n" + Pass.listing(step.propose()) + Pass.listing(step.fire());
  }

  private static LeapProgram program(Workload workload) {
    double leaps = workload.leapsPerFiring();
    return workload
        .code()
        .leapProgram(workload.sides(), leaps < FEW_LEAPS || Double.isInfinite(leaps));
  }
}
