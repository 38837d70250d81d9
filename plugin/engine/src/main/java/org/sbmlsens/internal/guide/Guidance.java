package org.sbmlsens.internal.guide;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sbmlsens.internal.path.Guide;

/**
 * A guide, with what the estimators need to know about it.
 *
 * @param cells the cells that it guides, ascending
 * @param coefficients for each of those, the multiple of the guide to take off until samples show a
 *     better one: 1, or 0 for a condition, whose guide is in the units of what it compares
 * @param deviations for each of those, the standard deviation of a sample's guide along the ODE
 * @param effects by those cells and then by jump: what one firing typically adds to the guide
 * @param firings by jump: how often it fires in a path, by the ODE
 * @param readers by parameter: the jumps whose rates hold it
 */
public record Guidance(
    Guide guide,
    int[] cells,
    double[] coefficients,
    double[] deviations,
    double[][] effects,
    double[] firings,
    List<BitSet> readers)
    implements Serializable {
  /**
   * Returns the largest effect on a cell among a parameter's jumps that fire fewer than so many
   * times.
   */
  public double largestEffect(int position, int parameter, double mostFirings) {
    return readers.get(parameter).stream()
        .filter(jump -> firings[jump] < mostFirings)
        .mapToDouble(jump -> effects[position][jump])
        .max()
        .orElse(0);
  }

  /** Returns about the arithmetic operations with which one path's guide is added up and scored. */
  public double operations() {
    return 2.0 * guide.size() + 50.0 * cells.length;
  }

  /** Returns the same with another guide for these cells, and the deviations that go with it. */
  Guidance with(Guide other, double[] ofSample) {
    return new Guidance(other, cells, coefficients, ofSample, effects, firings, readers);
  }

  /** Returns a cell's position in the guide; negative if it is not guided. */
  public int positionOf(int cell) {
    return Arrays.binarySearch(cells, cell);
  }
}
