package org.sbmlsens.internal.guide;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sbmlsens.internal.kernel.LeapPlan;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Plan;

/** How many exact leaps a path would take, judged in the states that the ODE passes through. */
public final class LeapForecast {
  private static final int SLICES = 48;

  /** The leaps that following the time and changing plans add to any path, about. */
  private static final double OVERHEAD = 300;

  private LeapForecast() {}

  /**
   * Returns the leaps for each firing.
   *
   * @throws org.sbmlsens.diagnostic.RefusalException if the ODE cannot be solved
   */
  public static double perFiring(
      Plan plan, JumpProcess process, Limit limit, BooleanSupplier stop) {
    double[] ends = TimeSlices.ends(new double[] {plan.grid().lastTime()}, SLICES);
    JumpsAlongLimit along =
        new JumpsAlongLimit(process, ends, limit.adjoint(ends, new int[0], stop));
    Channels channels = new Channels(process, along, List.of());
    double firings = 0;
    double leaps = OVERHEAD + GuideCosts.LEAPS_OF_STOP * plan.grid().times().size();
    for (int slice = 0; slice < ends.length; slice++) {
      double length = ends[slice] - (slice == 0 ? 0 : ends[slice - 1]);
      channels.moveTo(along.slotsNear(ends[slice]), new double[0]);
      double[] rates = channels.rates();
      firings += length * Arrays.stream(rates).sum();
      leaps += length * LeapPlan.pace(rates, channels.influences());
    }
    return leaps / firings > 0 ? leaps / firings : Double.POSITIVE_INFINITY;
  }
}
