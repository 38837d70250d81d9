package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.LSHL;
import static org.sbmlsens.internal.code.Opcode.LSHR;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.OR;
import static org.sbmlsens.internal.code.Opcode.SUB;
import static org.sbmlsens.internal.code.Opcode.XOR;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Elementary;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.random.Variates;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/**
 * The code that draws each lane's two random numbers for a step. It is {@link Xoshiro256Plus} and
 * {@link Variates} instruction for instruction, so a lane gets the numbers of its path's stream.
 */
final class Draws {

  private final Code code;
  private final Value[] state = new Value[Xoshiro256Plus.WORDS];

  Draws(Code code) {
    this.code = code;
    Arrays.setAll(state, i -> code.loadBits(LaneRows.GENERATOR + i));
  }

  /**
   * Returns the code in three pieces. As one, its chain of dependent instructions is so long that
   * the processor cannot start on the next vector while it waits.
   */
  static List<Pass> passes() {
    return Stream.<Function<Draws, Code>>of(Draws::uniforms, Draws::reduction, Draws::logarithm)
        .map(piece -> Splitter.whole(piece.apply(new Draws(new Code()))))
        .toList();
  }

  Code uniforms() {
    code.store(
        LaneRows.AMOUNT, code.apply(SUB, nextFromOneToTwo(), code.literal(Variates.ALMOST_ONE)));
    code.store(LaneRows.SHARE, code.apply(SUB, nextFromOneToTwo(), code.literal(1)));
    keep();
    return code;
  }

  /** Stores the generator's state. */
  void keep() {
    for (int i = 0; i < state.length; i++) {
      code.store(LaneRows.GENERATOR + i, state[i]);
    }
  }

  /** The same in the lanes where a number is not zero. The others get their old state back. */
  void keepWhere(Value wanted) {
    for (int i = 0; i < state.length; i++) {
      Value old = code.apply(AS_REAL, code.loadBits(LaneRows.GENERATOR + i));
      state[i] =
          code.apply(
              AS_BITS,
              code.apply(IF_EQ, wanted, code.literal(0), old, code.apply(AS_REAL, state[i])));
    }
    keep();
  }

  Value nextFromOneToTwo() {
    return code.apply(
        AS_REAL, code.apply(OR, code.shift(LSHR, nextWord(), 12), code.bits(Variates.BITS_OF_ONE)));
  }

  Value nextWord() {
    Value result = code.apply(ADD, state[0], state[3]);
    Value shifted = code.shift(LSHL, state[1], 17);
    state[2] = code.apply(XOR, state[2], state[0]);
    state[3] = code.apply(XOR, state[3], state[1]);
    state[1] = code.apply(XOR, state[1], state[2]);
    state[0] = code.apply(XOR, state[0], state[3]);
    state[2] = code.apply(XOR, state[2], shifted);
    state[3] = code.apply(OR, code.shift(LSHL, state[3], 45), code.shift(LSHR, state[3], 19));
    return result;
  }

  /** Takes the powers of two out of the amount, and leaves the argument of the series. */
  Code reduction() {
    Elementary.Reduced parts = new Elementary(code).reduce(code.loadBits(LaneRows.AMOUNT));
    code.store(LaneRows.HALVINGS, parts.halvings());
    code.store(LaneRows.AMOUNT, parts.s());
    return code;
  }

  Code logarithm() {
    Value s = code.load(LaneRows.AMOUNT);
    Value series = new Elementary(code).polynomial(Variates.LOG_SERIES, code.apply(MUL, s, s));
    Value whole = code.apply(MUL, code.load(LaneRows.HALVINGS), code.literal(Variates.LN_2));
    code.store(LaneRows.AMOUNT, code.apply(SUB, whole, code.apply(MUL, s, series)));
    return code;
  }
}
