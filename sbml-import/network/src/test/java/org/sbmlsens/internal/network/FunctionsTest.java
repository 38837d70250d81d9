package org.sbmlsens.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsTest {
  private static double call(String name, double... arguments) {
    List<Formula> formulas = Arrays.stream(arguments).mapToObj(Formula::of).toList();
    return Functions.call(name, formulas).evaluate(id -> Double.NaN, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "sech", "csch", "coth"
      })
  void inversesUndoTheirFunctions(String name) {
    assertEquals(0.7, call("arc" + name, call(name, 0.7)), 1e-12);
  }

  @Test
  void reciprocalsAreOfTheRightFunction() {
    assertEquals(2, call("sec", Math.PI / 3), 1e-12);
    assertEquals(2, call("csc", Math.PI / 6), 1e-12);
    assertEquals(0.8, call("sech", Math.log(2)), 1e-12);
    assertEquals(-30, call("arcsinh", Math.sinh(-30)), 1e-12);
  }

  @Test
  void theRemainderHasTheSignOfTheDividend() {
    assertEquals(-2, call("quotient", -7, 3));
    assertEquals(-1, call("rem", -7, 3));
    assertEquals(1, call("rem", 7, -3));
  }

  @Test
  void rootsAndLogarithmsTakeTheirQualifierFirst() {
    assertEquals(2, call("root", 3, 8), 1e-12);
    assertEquals(3, call("root", 9));
    assertEquals(3, call("log", 10, 1000));
  }

  @Test
  void logicTakesAnyNumberOfArguments() {
    assertEquals(1, call("and"));
    assertEquals(0, call("or"));
    assertEquals(1, call("and", 5));
    assertEquals(1, call("xor", 1, 2, 3));
    assertEquals(0, call("xor", 1, 0, 3));
    assertEquals(1, call("implies", 0, 0));
    assertEquals(1, call("gt", 3, 2, 1));
    assertEquals(0, call("gt", 3, 2, 2));
  }

  @Test
  void aLongPiecewiseTakesTheFirstPieceThatHolds() {
    List<Formula> pieces = new ArrayList<>();
    for (int i = 0; i < 501; i++) {
      pieces.add(Formula.of(i));
      pieces.add(Formula.of(Operator.LESS_OR_EQUAL, new Formula.Time(), Formula.of(i)));
    }
    Formula table = Functions.call("piecewise", pieces);
    for (int time = 0; time < 501; time++) {
      assertEquals(time, table.evaluate(id -> 0, time));
    }
    assertEquals(Double.NaN, table.evaluate(id -> 0, 501));
  }
}
