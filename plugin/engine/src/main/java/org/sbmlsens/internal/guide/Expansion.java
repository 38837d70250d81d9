package org.sbmlsens.internal.guide;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;

/** A formula's first and second derivatives by the species and the inputs, by differences. */
final class Expansion {
  private static final double STEP = 1e-4;

  private final Tape tape;

  /** The leaves that it reads, the species first, and the column that stands for each. */
  private final List<Node> leaves;

  private final int[] columns;
  private final double[] first;
  private final double[][] second;
  private double center;

  /** Prepares for those leaves of a formula that have a column. */
  Expansion(Node formula, List<Node> allColumns) {
    tape = new Tape(List.of(formula));
    Set<Node> read = new HashSet<>(Tape.below(List.of(formula)));
    columns =
        IntStream.range(0, allColumns.size())
            .filter(i -> read.contains(allColumns.get(i)))
            .toArray();
    leaves = Arrays.stream(columns).mapToObj(allColumns::get).toList();
    first = new double[columns.length];
    second =
        new double[(int) leaves.stream().filter(leaf -> leaf.is(Node.Leaf.COUNTED)).count()]
            [columns.length];
  }

  /**
   * Computes the derivatives at a point. The steps go upwards, so no count gets negative.
   *
   * @param scales by input, its typical size
   */
  void moveTo(double[] inputs, double[] slots, double[] scales) {
    double[] steps = new double[columns.length];
    Arrays.setAll(
        steps,
        i ->
            STEP
                * (i < second.length
                    ? 1 + Math.abs(slots[leaves.get(i).index()])
                    : scales[leaves.get(i).index()]));
    center = tape.evaluate(inputs, slots)[0];
    double[] gains = new double[columns.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = moved(inputs, slots, steps, i) - center;
      first[i] = finite(gains[i] / steps[i]);
    }
    for (int i = 0; i < second.length; i++) {
      for (int j = 0; j < gains.length; j++) {
        second[i][j] =
            j < i
                ? second[j][i]
                : finite(
                    (moved(inputs, slots, steps, i, j) - center - gains[i] - gains[j])
                        / steps[i]
                        / steps[j]);
      }
    }
  }

  private double moved(double[] inputs, double[] slots, double[] steps, int... some) {
    double[] ownInputs = inputs.clone();
    double[] ownSlots = slots.clone();
    for (int i : some) {
      double[] point = i < second.length ? ownSlots : ownInputs;
      point[leaves.get(i).index()] += steps[i];
    }
    return tape.evaluate(ownInputs, ownSlots)[0];
  }

  double value() {
    return finite(center);
  }

  void addSizesOfFirst(double[] row) {
    for (int j = 0; j < columns.length; j++) {
      row[columns[j]] += Math.abs(first[j]);
    }
  }

  /** Adds a multiple of the first derivatives to a row. */
  void addFirst(double[] row, double factor) {
    for (int j = 0; j < columns.length; j++) {
      row[columns[j]] += factor * first[j];
    }
  }

  /** Adds a multiple of the second derivatives to a matrix with a row for each species. */
  void addSecond(double[][] matrix, double factor) {
    for (int i = 0; i < second.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        matrix[columns[i]][columns[j]] += factor * second[i][j];
      }
    }
  }

  private static double finite(double number) {
    return Double.isFinite(number) ? number : 0;
  }
}
