package org.sbmlsens.internal.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Avx;
import org.sbmlsens.internal.x86.InstructionSet;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.VectorBlock;
import org.sbmlsens.internal.x86.VectorBlock.Vector;

/** Writes a pass as instructions for one vector of lanes. They give the bytecode's bits. */
final class AvxEmitter {
  private static final long SIGN = Long.MIN_VALUE;

  private final InstructionSet set;
  private final VectorBlock block;
  private final NativeLayout layout;
  private final IntFunction<Address> rows;
  private final Vector[] vectors;
  private final Map<List<Object>, Vector> masks = new HashMap<>();

  private AvxEmitter(
      InstructionSet set,
      VectorBlock block,
      NativeLayout layout,
      IntFunction<Address> rows,
      int size) {
    this.rows = rows;
    this.set = set;
    this.block = block;
    this.layout = layout;
    vectors = new Vector[size];
  }

  /** Writes a pass, given where each row has the lanes in hand. */
  static void emit(Pass pass, Assembler code, NativeLayout layout, IntFunction<Address> rows) {
    VectorBlock block = new VectorBlock(code, layout::scratch);
    AvxEmitter emitter = new AvxEmitter(code.set, block, layout, rows, pass.size());
    for (Value value : pass.instructions) {
      emitter.vectors[value.position] = emitter.compute(value);
    }
    block.finish();
  }

  private Vector compute(Value value) {
    int immediate = (int) value.immediate;
    Vector[] x = new Vector[value.arguments.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = vectors[value.arguments.get(i).position];
    }
    return switch (value.opcode) {
      case LOAD -> block.load(rows.apply(immediate));
      case STORE -> {
        block.store(rows.apply(immediate), x[0]);
        yield x[0];
      }
      case MERGE -> {
        Vector merged = block.apply(Avx.OR, x[0], block.load(layout.startOf(immediate)));
        block.store(layout.startOf(immediate), merged);
        yield merged;
      }
      case LOOK_UP -> block.gather(layout.table(-immediate), x[0]);
      case CONSTANT -> block.load(layout.constant(immediate));
      case LITERAL -> literal(value.immediate);
      case ADD -> block.apply(value.isBits ? Avx.ADD_BITS : Avx.ADD, x[0], x[1]);
      case SUB -> block.apply(value.isBits ? Avx.SUB_BITS : Avx.SUB, x[0], x[1]);
      case MUL -> block.apply(Avx.MUL, x[0], x[1]);
      case DIV -> block.apply(Avx.DIV, x[0], x[1]);
      case MIN -> bothWays(Avx.MIN, Avx.OR, x[0], x[1]);
      case MAX ->
          block.apply(
              Avx.OR,
              bothWays(Avx.MAX, Avx.AND, x[0], x[1]),
              choose(Avx.UNORDERED, x[0], x[1], literal(-1), literal(0)));
      case NEG -> block.apply(Avx.XOR, x[0], literal(SIGN));
      case ABS -> block.apply(Avx.AND, x[0], literal(~SIGN));
      case SQRT -> block.sqrt(x[0]);
      case LARGER -> block.apply(Avx.MAX, x[1], x[0]);
      case BELOW -> {
        Vector below =
            choose(Avx.LESS, x[0], x[1], literal(Double.doubleToLongBits(1)), literal(0));
        yield x[2].equals(literal(0)) ? below : block.apply(Avx.OR, below, x[2]);
      }
      case IF_LT -> choose(Avx.LESS, x[0], x[1], x[2], x[3]);
      case IF_LE -> choose(Avx.LESS_OR_EQUAL, x[0], x[1], x[2], x[3]);
      case IF_EQ -> choose(Avx.EQUAL, x[0], x[1], x[2], x[3]);
      case AND -> block.apply(Avx.AND, x[0], x[1]);
      case OR -> block.apply(Avx.OR, x[0], x[1]);
      case XOR -> block.apply(Avx.XOR, x[0], x[1]);
      case LSHL -> block.shift(Avx.SHIFT_LEFT, x[0], immediate);
      case LSHR -> block.shift(Avx.SHIFT_RIGHT, x[0], immediate);
      case AS_BITS, AS_REAL -> x[0];
      case CALL -> throw new IllegalArgumentException("a call in vector code");
    };
  }

  private Vector literal(long bits) {
    return block.load(layout.literal(bits));
  }

  /** The processor's minimum and maximum take the second number if one is NaN or both are zero. */
  private Vector bothWays(Avx extreme, Avx join, Vector a, Vector b) {
    return block.apply(join, block.apply(extreme, a, b), block.apply(extreme, b, a));
  }

  private Vector choose(Avx comparison, Vector a, Vector b, Vector then, Vector otherwise) {
    // These two choices are just what the processor's minimum and maximum do.
    if (comparison == Avx.LESS && then.equals(a) && otherwise.equals(b)) {
      return block.apply(Avx.MIN, a, b);
    }
    if (comparison == Avx.LESS && then.equals(b) && otherwise.equals(a)) {
      return block.apply(Avx.MAX, b, a);
    }
    if (set == InstructionSet.AVX512) {
      return block.choose(comparison, a, b, then, otherwise);
    }
    Vector mask =
        masks.computeIfAbsent(List.of(comparison, a, b), unused -> block.apply(comparison, a, b));
    if (otherwise.equals(literal(0))) {
      return then.equals(literal(-1)) ? mask : block.apply(Avx.AND, mask, then);
    }
    return then.equals(literal(0))
        ? block.apply(Avx.AND_NOT, mask, otherwise)
        : block.choose(mask, then, otherwise);
  }
}
