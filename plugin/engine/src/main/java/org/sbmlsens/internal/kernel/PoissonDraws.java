package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AND;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;
import static org.sbmlsens.internal.code.Opcode.IF_LE;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LSHL;
import static org.sbmlsens.internal.code.Opcode.LSHR;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.OR;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.List;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.random.PoissonTables;
import org.sbmlsens.internal.random.PoissonTables.Digit;
import org.sbmlsens.internal.random.Variates;

/**
 * The code that draws Poisson numbers from the {@link PoissonTables}. It leaves out what is under
 * their finest digit, which Java adds in the rare steps where that may come to something.
 */
final class PoissonDraws {
  /** Adding this rounds a small number, and leaves it in the sum's lowest bits. */
  static final double ROUNDER = 0x1.8p52;

  private static final int LONGEST_PASS = 128;

  private final Code code = new Code();
  private final Draws draws = new Draws(code);

  /** The rows of a mean and of its number, and the digits from one up to before another. */
  record Part(int mean, int count, int firstDigit, int endDigit) {}

  private PoissonDraws() {}

  /**
   * Returns code that adds some parts to their numbers. A lane whose means have no such digits
   * draws nothing, so its path does not depend on whether its vector skips the code.
   *
   * @param wanted a row for the test
   */
  static Guarded of(List<Part> parts, int wanted, Rows rows) {
    Code test = new Code();
    Value isWanted = test.literal(0);
    for (Part part : parts) {
      Value unit = test.literal(PoissonTables.DIGITS.get(part.firstDigit).unit());
      isWanted = test.apply(IF_LE, unit, test.load(part.mean), test.literal(1), isWanted);
    }
    test.store(wanted, isWanted);
    PoissonDraws writer = new PoissonDraws();
    parts.forEach(writer::add);
    writer.draws.keepWhere(writer.code.load(wanted));
    return new Guarded(
        Splitter.whole(test), wanted, Splitter.split(writer.code, LONGEST_PASS, rows));
  }

  /** Returns the part of a mean that has no table, in units of the finest digit. */
  static Value rest(Code code, Value mean) {
    Value whole = code.apply(SUB, rounded(code, mean), code.literal(ROUNDER));
    return code.apply(SUB, code.apply(MUL, mean, code.literal(1 / PoissonTables.FINEST)), whole);
  }

  /** The same in Java, as a plain mean. */
  static double rest(double mean) {
    return mean - PoissonTables.FINEST * Math.rint(mean / PoissonTables.FINEST - 0.5);
  }

  private static Value rounded(Code code, Value mean) {
    Value scaled = code.apply(MUL, mean, code.literal(1 / PoissonTables.FINEST));
    return code.apply(ADD, code.apply(SUB, scaled, code.literal(0.5)), code.literal(ROUNDER));
  }

  private void add(Part part) {
    Value mean = code.apply(AS_BITS, rounded(code, code.load(part.mean)));
    Value sum = code.bits(Double.doubleToRawLongBits(ROUNDER));
    for (Digit digit : PoissonTables.DIGITS.subList(part.firstDigit, part.endDigit)) {
      sum = code.apply(ADD, sum, draw(digit, mean));
    }
    Value count = code.apply(SUB, code.apply(AS_REAL, sum), code.literal(ROUNDER));
    code.store(part.count, code.apply(ADD, code.load(part.count), count));
  }

  /** A word's top bits pick a cell, and the others decide between it and its alias. */
  private Value draw(Digit digit, Value mean) {
    Value value =
        code.apply(AND, code.shift(LSHR, mean, digit.shift()), code.bits((1L << digit.bits()) - 1));
    Value word = draws.nextWord();
    Value own = code.shift(LSHR, word, Long.SIZE - digit.cellBits());
    Value cell =
        code.lookUp(
            PoissonTables.LENGTH - digit.start(),
            code.apply(OR, code.shift(LSHL, value, digit.cellBits()), own));
    Value uniform = code.apply(AND, word, code.bits(Variates.MANTISSA));
    Value alias = code.apply(AND, code.apply(AS_BITS, cell), code.bits(PoissonTables.ALIAS));
    // With the alias bits set, the number is not under a cell that has no chance to stay.
    Value above =
        code.apply(
            AS_REAL,
            code.apply(OR, uniform, code.bits(Variates.BITS_OF_ONE | PoissonTables.ALIAS)));
    Value chosen =
        code.apply(
            AS_BITS,
            code.apply(IF_LT, above, cell, code.apply(AS_REAL, own), code.apply(AS_REAL, alias)));
    if (!digit.isCentered()) {
      return chosen;
    }
    Value middle = code.shift(LSHL, value, Math.getExponent(digit.unit()));
    return code.apply(
        ADD, chosen, code.apply(SUB, middle, code.bits(1L << (digit.cellBits() - 1))));
  }
}
