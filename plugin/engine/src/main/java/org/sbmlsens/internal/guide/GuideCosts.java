package org.sbmlsens.internal.guide;

import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.path.Guide;

/** About the nanoseconds that the parts of a guided path take. */
final class GuideCosts {
  /** A firing, and what each jump adds to that. */
  private static final double FIRING = 2;

  private static final double RATE = 0.4;

  /** Stopping at the end of a window, each cell, each jump's level, and each factor. */
  private static final double STOP = 60;

  private static final double CELL = 10;
  private static final double LEVEL = 2;
  private static final double FACTOR = 0.6;

  /** A stop cuts one leap short, and takes a step of its own. */
  static final double LEAPS_OF_STOP = 1.5;

  /** Starting and ending a leaf cost about as much as this many windows without curvature. */
  private static final double WINDOWS_IN_A_LEAF = 3;

  /** Working out one slope of a curvature. */
  static final double SLOPE = 500;

  final double firing;
  final double window;
  final double leaf;

  GuideCosts(Ensemble ensemble, int jumps, int cells, double leapsPerFiring) {
    double discount =
        Double.isInfinite(leapsPerFiring)
            ? 1
            : ensemble.costOfFiring(new Design.Single(leapsPerFiring))
                / ensemble.costOfFiring(new Design.Single(Double.MAX_VALUE));
    firing = discount * (FIRING + RATE * jumps);
    double leaps = discount < 1 ? LEAPS_OF_STOP * firing / leapsPerFiring : 0;
    window = leaps + STOP + CELL * cells + (LEVEL + FACTOR * cells) * jumps;
    leaf = WINDOWS_IN_A_LEAF * window;
  }

  /** Returns what a curvature with so many slopes adds to a window. */
  static double curvature(long slopes) {
    return slopes == 0 ? 0 : STOP + FACTOR * slopes / Guide.SIDE_BY_SIDE;
  }
}
