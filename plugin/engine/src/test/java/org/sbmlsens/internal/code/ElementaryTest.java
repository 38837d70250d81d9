package org.sbmlsens.internal.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbmlsens.internal.network.Operator;

class ElementaryTest {
  private static final double[] BASES = {
    0, 1, -1, 2, -2.5, 1e-300, 1e300, 800, -800, Double.POSITIVE_INFINITY, Double.NaN
  };
  private static final double[] EXPONENTS = {0, 1, 2, 3, -2, 0.5, -0.5, 1.5, Double.NaN};

  private static DoubleBinaryOperator compile(Operator operator) {
    Code code = Code.withoutCalls();
    code.store(2, code.call(operator, code.load(0), code.load(1)));
    Machine machine = Machine.scalar(List.of(Splitter.whole(code)), 1);
    return (a, b) -> {
      double[] rows = {a, b, 0};
      machine.runAll(rows, new double[0], 0, 1);
      return rows[2];
    };
  }

  @ParameterizedTest
  @EnumSource(names = {"POWER", "EXP", "LN"})
  void thirteenDigitsAreRight(Operator operator) {
    DoubleBinaryOperator inlined = compile(operator);
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double a =
          operator == Operator.EXP
              ? random.nextDouble(-100, 100)
              : Math.exp(random.nextDouble(-20, 20));
      double b = random.nextDouble(-5, 5);
      double wanted = operator.apply(a, b, 0);
      assertEquals(wanted, inlined.applyAsDouble(a, b), 1e-13 * Math.abs(wanted));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SIN", "COS", "TANH", "LOG10"})
  void thirteenDecimalsAreRight(Operator operator) {
    DoubleBinaryOperator inlined = compile(operator);
    new Random(1)
        .doubles(20_000, -100, 100)
        .forEach(a -> assertEquals(operator.apply(a, 0, 0), inlined.applyAsDouble(a, 0), 1e-13));
    assertEquals(operator.apply(0, 0, 0), inlined.applyAsDouble(0, 0), 1e-15);
  }

  @ParameterizedTest
  @EnumSource(names = {"POWER", "EXP", "LN"})
  void zerosSignsAndInfinitiesAreAsInJava(Operator operator) {
    DoubleBinaryOperator inlined = compile(operator);
    for (double a : BASES) {
      for (double b : EXPONENTS) {
        double wanted = operator.apply(a, b, 0);
        double tolerance = Double.isFinite(wanted) ? 1e-12 * Math.abs(wanted) : 0;
        assertEquals(wanted, inlined.applyAsDouble(a, b), tolerance, a + ", " + b);
      }
    }
  }
}
