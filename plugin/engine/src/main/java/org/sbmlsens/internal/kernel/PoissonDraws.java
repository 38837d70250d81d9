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

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.Repeated;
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

  private final Code code = new Code();
  private final Draws draws = new Draws(code);

  /**
   * Which digit is drawn in which stage: for the firings that a pair shares, and for those of its
   * faster path alone, which are usually about a digit fewer.
   */
  private static final List<List<Integer>> STAGES =
      List.of(List.of(0, 1, 2, 3), List.of(0, 2, 3, 4));

  private PoissonDraws() {}

  /**
   * Returns code that adds a draw for each mean to its count. Most jumps need only the first
   * stages.
   */
  static Repeated of(LeapRows rows) {
    Set<Integer> moving = new HashSet<>();
    for (int s = 0; s < rows.sides; s++) {
      moving.addAll(List.of(rows.means[s], rows.counts[s]));
    }
    int wanted = rows.lanes.all.next();
    int stages = Collections.max(STAGES.get(rows.sides - 1)) + 1;
    return new Repeated(
        IntStream.range(0, stages).mapToObj(stage -> stage(rows, stage, wanted)).toList(),
        moving,
        rows.jumps);
  }

  /**
   * A lane whose means have no digit in this stage or a later one draws nothing, so its path does
   * not depend on whether its vector skips the code.
   */
  private static Guarded stage(LeapRows rows, int stage, int wanted) {
    Code test = new Code();
    Value isWanted = test.literal(0);
    PoissonDraws writer = new PoissonDraws();
    for (int s = 0; s < rows.sides; s++) {
      int next = (int) STAGES.get(s).stream().filter(each -> each < stage).count();
      if (next < PoissonTables.DIGITS.size()) {
        Digit digit = PoissonTables.DIGITS.get(next);
        Value mean = test.load(rows.means[s]);
        isWanted = test.apply(IF_LE, test.literal(digit.unit()), mean, test.literal(1), isWanted);
        if (STAGES.get(s).get(next) == stage) {
          writer.add(digit, rows.means[s], rows.counts[s]);
        }
      }
    }
    test.store(wanted, isWanted);
    writer.draws.keepWhere(writer.code.load(wanted));
    return new Guarded(Splitter.whole(test), wanted, List.of(Splitter.whole(writer.code)));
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

  private void add(Digit digit, int meanRow, int countRow) {
    Value mean = code.apply(AS_BITS, rounded(code, code.load(meanRow)));
    Value sum = code.apply(ADD, code.bits(Double.doubleToRawLongBits(ROUNDER)), draw(digit, mean));
    Value count = code.apply(SUB, code.apply(AS_REAL, sum), code.literal(ROUNDER));
    code.store(countRow, code.apply(ADD, code.load(countRow), count));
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
