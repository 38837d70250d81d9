package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.path.PathWarnings;
import org.sbmlsens.internal.path.State;

/** Moves the numbers of one side of a lane between its rows and a {@link State}. */
final class SideRows {
  private final LaneSheet sheet;
  private final LaneRows rows;
  private final LaneRows.Side side;

  /** For each term, how far the rows of its level, integral and integrand are from the first. */
  private final int[] places;

  SideRows(LaneSheet sheet, LaneRows rows, LaneRows.Side side) {
    this.sheet = sheet;
    this.rows = rows;
    this.side = side;
    places = new int[3 * side.levels.length];
    for (int term = 0; term < side.levels.length; term++) {
      places[3 * term] = side.levels[term] * rows.stride;
      places[3 * term + 1] = side.integrals[term] * rows.stride;
      places[3 * term + 2] = side.integrands[term] * rows.stride;
    }
  }

  /** Copies what a step may change into a state. */
  void copyOut(int lane, State state, double time) {
    double[] slots = state.slots();
    double[] numbers = sheet.numbers;
    int at = sheet.indexOf(side.variables, lane + side.column);
    for (int v = 0; v < rows.moving; v++, at += rows.stride) {
      slots[rows.slots[v]] = numbers[at];
    }
    state.setTime(time);
  }

  /** Copies the first so many variables from a state, and its triggers. */
  void copyIn(int lane, State state, int variables) {
    double[] slots = state.slots();
    double[] numbers = sheet.numbers;
    int at = sheet.indexOf(side.variables, lane + side.column);
    for (int v = 0; v < variables; v++, at += rows.stride) {
      numbers[at] = slots[rows.slots[v]];
    }
    for (int a = 0; a < rows.alarms.length; a++) {
      sheet.set(side.triggers + a, lane + side.column, state.isTriggered(rows.alarms[a]) ? 1 : 0);
    }
  }

  /** Reads the terms as they are some time after the last firing, given where they set out. */
  void readTerms(int lane, double[] atStart, double sinceFiring, double[] terms) {
    double[] numbers = sheet.numbers;
    int first = sheet.indexOf(0, lane + side.column);
    for (int term = 0; term < terms.length; term++) {
      terms[term] =
          atStart[term]
              + numbers[first + places[3 * term]]
              - numbers[first + places[3 * term + 1]]
              - numbers[first + places[3 * term + 2]] * sinceFiring;
    }
  }

  void clearTerms(int lane) {
    int first = sheet.indexOf(0, lane + side.column);
    for (int at = 0; at < places.length; at += 3) {
      sheet.numbers[first + places[at]] = 0;
      sheet.numbers[first + places[at + 1]] = 0;
    }
  }

  /**
   * The rest of this step multiplies them by a wait of zero, which would keep a NaN. Integrals that
   * lag would multiply them by the time that the lane goes back.
   */
  void clearIntegrands(int lane) {
    int first = sheet.indexOf(0, lane + side.column);
    for (int at = 2; at < places.length; at += 3) {
      sheet.numbers[first + places[at]] = 0;
    }
  }

  /** Passes on what the rows have noted along a leaf, and clears that. */
  void takeWarnings(int lane, PathWarnings warnings) {
    for (int watch = 0; watch < rows.watchCount; watch++) {
      if (sheet.take(rows.watches + watch, lane + side.column) > 0) {
        warnings.watch(watch);
      }
    }
    for (int term = 0; term < side.blind.length; term++) {
      if (side.blind[term] >= 0 && sheet.take(side.blind[term], lane + side.column) != 0) {
        warnings.blind(term);
      }
    }
  }
}
