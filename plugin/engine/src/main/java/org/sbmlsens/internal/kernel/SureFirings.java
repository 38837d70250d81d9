package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/** What is rare in a leap's sure firings, and so is left to Java. */
final class SureFirings {
  private final LeapRows rows;
  private final LaneSheet sheet;

  /**
   * By side and jump, as the rows have them: the firings up to the end, the start and the middle of
   * a span.
   */
  private final long[] atEnd;

  private final long[] atStart;
  private final long[] atMiddle;
  private final double[] caps;

  SureFirings(LeapRows rows, LaneSheet sheet) {
    this.rows = rows;
    this.sheet = sheet;
    atEnd = new long[rows.sides * rows.jumps];
    atStart = new long[atEnd.length];
    atMiddle = new long[atEnd.length];
    caps = new double[rows.jumps];
  }

  /**
   * Adds the firings that the tables leave out, and ends the leap early if a jump passes its cap.
   */
  void complete(int lane) {
    Xoshiro256Plus random =
        new Xoshiro256Plus(Double.doubleToRawLongBits(sheet.get(rows.seed, lane)));
    // The rests of the means are laid end to end, and share the points of one Poisson process.
    double gap = -Math.log(1 - sheet.get(rows.uniform, lane));
    for (int i = 0; i < atEnd.length; i++) {
      atEnd[i] = (long) sheet.get(rows.counts[0] + i, lane);
      for (gap -= PoissonDraws.rest(sheet.get(rows.means[0] + i, lane));
          gap < 0;
          gap += random.exponential()) {
        atEnd[i]++;
      }
    }
    for (int k = 0; k < caps.length; k++) {
      caps[k] = sheet.get(rows.caps + k, lane);
    }
    if (overflows(atEnd)) {

      double length = sheet.get(rows.length, lane) * cutAtOverflow(random);
      sheet.set(rows.length, lane, length);
      sheet.set(
          LaneRows.NEXT,
          lane,
          Math.min(sheet.get(LaneRows.NEXT, lane), sheet.get(LaneRows.TIME, lane) + length));
      sheet.set(LaneRows.POINT, lane, Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < atEnd.length; i++) {
      sheet.set(rows.counts[0] + i, lane, (double) atEnd[i]);
    }
  }

  private boolean overflows(long[] firings) {
    for (int k = 0; k < caps.length; k++) {
      if (firings[k] + (rows.sides == 1 ? 0 : firings[caps.length + k]) > caps[k]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps only the firings up to the first that passes its cap, and returns the share of the leap
   * at which it comes. Their times are uniform, so coins say which are in the first half of a span.
   */
  private double cutAtOverflow(Xoshiro256Plus random) {
    Arrays.fill(atStart, 0);
    double start = 0;
    double length = 1;
    for (long within = Long.MAX_VALUE; within > 1; ) {
      length /= 2;
      for (int i = 0; i < atEnd.length; i++) {
        atMiddle[i] = atStart[i] + random.heads(atEnd[i] - atStart[i]);
      }
      boolean isEarly = overflows(atMiddle);
      System.arraycopy(atMiddle, 0, isEarly ? atEnd : atStart, 0, atEnd.length);
      start += isEarly ? 0 : length;
      within = 0;
      for (int i = 0; i < atEnd.length; i++) {
        within += atEnd[i] - atStart[i];
      }
    }
    return start + length * random.uniform();
  }
}
