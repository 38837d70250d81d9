package org.sbmlsens.internal.code;

import static org.sbmlsens.internal.code.Opcode.ABS;
import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AND;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LSHL;
import static org.sbmlsens.internal.code.Opcode.LSHR;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.NEG;
import static org.sbmlsens.internal.code.Opcode.OR;
import static org.sbmlsens.internal.code.Opcode.SUB;
import static org.sbmlsens.internal.code.Opcode.XOR;
import static org.sbmlsens.internal.random.Variates.BITS_OF_ONE;
import static org.sbmlsens.internal.random.Variates.BITS_OF_ROOT_HALF;
import static org.sbmlsens.internal.random.Variates.LN_2;
import static org.sbmlsens.internal.random.Variates.MANTISSA;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sbmlsens.internal.network.Operator;

/**
 * Logarithms, exponentials and powers in instructions that vectors have. They agree with {@link
 * Math}'s to thirteen digits, or twelve near the ends of a double's range. Numbers under 1e-307
 * count as about zero. Sines, cosines and tanh are right to as many decimals.
 */
public final class Elementary {
  public static final Set<Operator> OPERATORS =
      Set.of(
          Operator.POWER,
          Operator.EXP,
          Operator.LN,
          Operator.LOG10,
          Operator.SIN,
          Operator.COS,
          Operator.TANH);

  /** A small whole number that is added to this lies in the sum's lowest bits. */
  private static final double TWO_TO_52 = 0x1p52;

  /** The series of 2 artanh(s) / s in s^2. */
  private static final List<Double> ARTANH =
      IntStream.range(0, 9).mapToObj(k -> 2.0 / (2 * k + 1)).toList();

  /** The even and the odd part of the numerator in Pade's approximant of order five to exp. */
  private static final List<Double> EVEN = List.of(1.0, 1 / 9.0, 1 / 1008.0);

  private static final List<Double> ODD = List.of(1 / 2.0, 1 / 72.0, 1 / 30240.0);

  /** The series of sin(x) / x in x^2. */
  private static final List<Double> SINE =
      IntStream.range(0, 10)
          .mapToObj(
              k ->
                  Math.pow(-1, k)
                      / IntStream.rangeClosed(1, 2 * k + 1)
                          .asDoubleStream()
                          .reduce(1, (a, b) -> a * b))
          .toList();

  private final Code code;

  /**
   * A positive number as a power of two times (1 + s) / (1 - s), with s under 0.172 in size.
   *
   * @param halvings minus the exponent
   */
  public record Reduced(Value halvings, Value s) {}

  public Elementary(Code code) {
    this.code = code;
  }

  /** Takes the bits of a positive number apart. */
  public Reduced reduce(Value bits) {
    Value shifted = code.apply(ADD, bits, code.bits(BITS_OF_ONE - BITS_OF_ROOT_HALF));
    Value exponent =
        code.apply(
            OR, code.shift(LSHR, shifted, 52), code.bits(Double.doubleToRawLongBits(TWO_TO_52)));
    Value halvings = code.apply(SUB, code.literal(TWO_TO_52 + 1023), code.apply(AS_REAL, exponent));
    Value mantissa = code.apply(AND, shifted, code.bits(MANTISSA));
    Value m = code.apply(AS_REAL, code.apply(ADD, mantissa, code.bits(BITS_OF_ROOT_HALF)));
    Value one = code.literal(1);
    return new Reduced(halvings, code.apply(DIV, code.apply(SUB, m, one), code.apply(ADD, m, one)));
  }

  /** Returns a polynomial by Horner's rule; the constant term comes first. */
  public Value polynomial(List<Double> coefficients, Value x) {
    Value sum = code.literal(coefficients.get(coefficients.size() - 1));
    for (int i = coefficients.size() - 2; i >= 0; i--) {
      sum = code.apply(ADD, code.apply(MUL, sum, x), code.literal(coefficients.get(i)));
    }
    return sum;
  }

  /** Applies one of the {@link #OPERATORS}. */
  Value apply(Operator operator, Value... x) {
    return switch (operator) {
      case POWER -> power(x[0], x[1]);
      case EXP -> exp(x[0]);
      case LN -> log(x[0]);
      case LOG10 -> code.apply(DIV, log(x[0]), code.literal(Math.log(10)));
      case SIN -> sine(x[0], 0);
      case COS -> sine(x[0], 0.5);
      case TANH -> tanh(x[0]);
      default -> throw new IllegalArgumentException("no vector code for " + operator);
    };
  }

  /** Returns the sine of an angle that is ahead of x by some half turns. */
  private Value sine(Value x, double ahead) {
    Value turns = code.apply(ADD, code.apply(DIV, x, code.literal(Math.PI)), code.literal(ahead));
    Value offset = code.literal(1.5 * TWO_TO_52);
    Value rounded = code.apply(ADD, turns, offset);
    Value rest =
        code.apply(
            MUL, code.apply(SUB, turns, code.apply(SUB, rounded, offset)), code.literal(Math.PI));
    Value size = code.apply(MUL, rest, polynomial(SINE, code.apply(MUL, rest, rest)));
    Value sign = code.shift(LSHL, code.apply(AS_BITS, rounded), Long.SIZE - 1);
    return code.apply(AS_REAL, code.apply(XOR, code.apply(AS_BITS, size), sign));
  }

  private Value tanh(Value x) {
    Value one = code.literal(1);
    return code.apply(
        SUB,
        one,
        code.apply(DIV, code.literal(2), code.apply(ADD, exp(code.apply(ADD, x, x)), one)));
  }

  private Value log(Value x) {
    return code.apply(IF_LT, x, code.literal(0), code.literal(Double.NaN), logOfSize(x));
  }

  private Value logOfSize(Value signed) {
    Value x = code.apply(ABS, signed);
    Reduced parts = reduce(code.apply(AS_BITS, x));
    Value s = parts.s();
    Value z = code.apply(MUL, s, s);
    // Two short chains of dependent instructions take half as long as one.
    Value squared = code.apply(MUL, z, z);
    Value series =
        code.apply(
            ADD,
            polynomial(everyOther(0), squared),
            code.apply(MUL, z, polynomial(everyOther(1), squared)));
    Value log =
        code.apply(
            SUB, code.apply(MUL, s, series), code.apply(MUL, parts.halvings(), code.literal(LN_2)));
    Value finite = code.apply(IF_LT, x, code.literal(Double.POSITIVE_INFINITY), log, x);
    return code.apply(IF_EQ, x, code.literal(0), code.literal(Double.NEGATIVE_INFINITY), finite);
  }

  private static List<Double> everyOther(int first) {
    return IntStream.iterate(first, i -> i < ARTANH.size(), i -> i + 2)
        .mapToObj(ARTANH::get)
        .toList();
  }

  private Value exp(Value x) {
    // At these bounds the power of two has the bits of zero and of infinity.
    Value least = code.literal(-1023 * LN_2);
    Value most = code.literal(1024 * LN_2);
    Value raised = code.apply(IF_LT, x, least, least, x);
    Value bounded = code.apply(IF_LT, most, raised, most, raised);
    Value offset = code.literal(TWO_TO_52 + 1023);
    Value rounded = code.apply(ADD, code.apply(MUL, bounded, code.literal(1 / LN_2)), offset);
    Value doublings = code.apply(SUB, rounded, offset);
    Value rest = code.apply(SUB, bounded, code.apply(MUL, doublings, code.literal(LN_2)));
    Value squared = code.apply(MUL, rest, rest);
    Value even = polynomial(EVEN, squared);
    Value odd = code.apply(MUL, rest, polynomial(ODD, squared));
    return code.apply(
        MUL,
        code.apply(DIV, code.apply(ADD, even, odd), code.apply(SUB, even, odd)),
        code.apply(AS_REAL, code.shift(LSHL, code.apply(AS_BITS, rounded), 52)));
  }

  private Value power(Value base, Value exponent) {
    Value zero = code.literal(0);
    Value size =
        exp(code.apply(IF_EQ, exponent, zero, zero, code.apply(MUL, exponent, logOfSize(base))));
    // Adding this and taking it off again rounds to an even number.
    Value offset = code.literal(3 * TWO_TO_52);
    Value even = code.apply(SUB, code.apply(ADD, exponent, offset), offset);
    Value gap = code.apply(ABS, code.apply(SUB, exponent, even));
    Value ifOdd =
        code.apply(IF_EQ, gap, code.literal(1), code.apply(NEG, size), code.literal(Double.NaN));
    return code.apply(IF_LT, base, zero, code.apply(IF_EQ, gap, zero, size, ifOdd), size);
  }
}
