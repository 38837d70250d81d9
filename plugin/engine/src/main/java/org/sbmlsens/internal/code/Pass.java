package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** A piece of code that becomes one method: it shares values with others only through rows. */
public final class Pass implements NativePhase {
  final List<Value> instructions = new ArrayList<>();

  Value add(Opcode opcode, boolean isBits, long immediate, List<Value> arguments) {
    Value value = new Value(opcode, isBits, immediate, arguments, instructions.size());
    instructions.add(value);
    return value;
  }

  /**
   * Returns the pass with its chains of dependent instructions side by side, so that the processor
   * has work while one of them waits. It must store no row that it loads.
   */
  public Pass interleaved() {
    int[] depths = new int[size()];
    for (Value value : instructions) {
      for (Value argument : value.arguments) {
        depths[value.position] = Math.max(depths[value.position], depths[argument.position] + 1);
      }
    }
    return copy(
        instructions.stream()
            .sorted(Comparator.comparingInt(each -> depths[each.position]))
            .toList(),
        row -> row);
  }

  /** Returns the pass with other rows to load and store. */
  Pass onRows(IntUnaryOperator rows) {
    return copy(instructions, rows);
  }

  private static Pass copy(List<Value> inOrder, IntUnaryOperator rows) {
    Pass pass = new Pass();
    Value[] copies = new Value[inOrder.size()];
    for (Value value : inOrder) {
      boolean namesRow = value.opcode == Opcode.LOAD || value.opcode.writes();
      copies[value.position] =
          pass.add(
              value.opcode,
              value.isBits,
              namesRow ? rows.applyAsInt((int) value.immediate) : value.immediate,
              value.arguments.stream().map(each -> copies[each.position]).toList());
    }
    return pass;
  }

  public int size() {
    return instructions.size();
  }

  /** Returns some passes, for a person to read. */
  public static String listing(List<? extends NativePhase> passes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < passes.size(); i++) {
      text.append("pass ").append(i).append('\n').append(passes.get(i));
    }
    return text.toString();
  }

  /** Returns the instructions, one on a line. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Value value : instructions) {
      String row = "row[" + value.immediate + "]";
      text.append("  ")
          .append(value.opcode.writes() ? row : "v" + value.position)
          .append(value.opcode == Opcode.MERGE ? " |=" : " =");
      text.append(
          switch (value.opcode) {
            case STORE, MERGE -> "";
            case LOAD -> " " + row;
            case CONSTANT -> " constant[" + value.immediate + "]";
            case LITERAL ->
                value.isBits
                    ? " 0x" + Long.toHexString(value.immediate)
                    : " " + Double.longBitsToDouble(value.immediate);
            case CALL -> " " + value.operator().name().toLowerCase(Locale.ROOT);
            case LSHL, LSHR ->
                " " + value.opcode.name().toLowerCase(Locale.ROOT) + " " + value.immediate;
            default -> " " + value.opcode.name().toLowerCase(Locale.ROOT);
          });
      value.arguments.forEach(argument -> text.append(" v").append(argument.position));
      text.append('\n');
    }
    return text.toString();
  }
}
