package org.sbmlsens.internal.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.code.Enclosure.Bounds;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.RandomFormulas;
import org.sbmlsens.internal.graph.Signs;
import org.sbmlsens.internal.network.Operator;

class EnclosureTest {
  private static final List<Operator> OPERATORS =
      Arrays.stream(Operator.values())
          .filter(each -> each != Operator.TAN && each != Operator.FACTORIAL)
          .toList();

  /** The rows are the lower ends of time, x and y, their upper ends, and the two bounds. */
  private static Machine compile(Node formula, Constants constants) {
    Code code = new Code();
    Lowering points = new Lowering(code, constants::indexOf, Node::isLeaf, Node::index);
    Bounds bounds =
        new Enclosure(
                code,
                points,
                new Signs(List.of()),
                leaf -> new Bounds(code.load(leaf.index()), code.load(3 + leaf.index())))
            .of(formula);
    code.store(6, bounds.low());
    code.store(7, bounds.high());
    return Machine.scalar(List.of(Splitter.whole(code)), 1);
  }

  @Test
  void finiteBoundsHoldEveryValueInTheBox() {
    assertBoundsHold(OPERATORS);
  }

  @Test
  void soDoThoseOfQuotientsThatShareFactors() {
    assertBoundsHold(List.of(Operator.PLUS, Operator.TIMES, Operator.TIMES, Operator.DIVIDE));
  }

  @Test
  void theBoundsOfASaturatingRateAreItsValuesAtTheEnds() {
    Graph graph = new Graph();
    Node x = graph.variable(Node.Leaf.COUNTED);
    Node square = graph.apply(Operator.TIMES, x, x);
    Node rate =
        graph.apply(Operator.DIVIDE, square, graph.apply(Operator.PLUS, graph.literal(4), square));
    Constants constants = new Constants();
    Machine machine = compile(rate, constants);
    double[] rows = {0, 4, 0, 0, 6, 0, 0, 0};
    machine.runAll(rows, constants.tape().evaluate(new double[0], new double[0]), 0, 1);
    assertEquals(List.of(16 / 20.0, 36 / 40.0), List.of(rows[6], rows[7]));
  }

  private static void assertBoundsHold(List<Operator> operators) {
    Random random = new Random(1);
    int compared = 0;
    for (int seed = 0; seed < 4000; seed++) {
      RandomFormulas drawn = new RandomFormulas(seed, operators, 3);
      Constants constants = new Constants();
      Machine machine = compile(drawn.node, constants);
      for (int box = 0; box < 6; box++) {
        double[] rows = new double[8];
        Arrays.setAll(
            rows, i -> i < 3 ? random.nextInt(4) : i < 6 ? rows[i - 3] + random.nextInt(3) : 0);
        machine.runAll(rows, constants.tape().evaluate(new double[] {1.5}, new double[0]), 0, 1);
        for (int point = 0; point < 8 && Double.isFinite(rows[6] + rows[7]); point++) {
          double[] state = new double[3];
          Arrays.setAll(state, i -> rows[i] + (rows[3 + i] - rows[i]) * random.nextInt(5) / 4);
          double value = RandomFormulas.value(drawn.node, 1.5, state);
          double slack = 1e-12 * (1 + Math.abs(value));
          assertTrue(
              rows[6] - slack <= value && value <= rows[7] + slack,
              drawn.formula + " is " + value + " in " + Arrays.toString(rows));
          compared++;
        }
      }
    }
    assertTrue(compared > 100_000, compared + " compared");
  }
}
