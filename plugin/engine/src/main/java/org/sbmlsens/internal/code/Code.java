package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.network.Operator;

/**
 * Straight-line code over rows of numbers, each of which holds one number for each lane. A row
 * holds real numbers or bits. It is stored at most once, and a load gives what the row held before
 * the code ran.
 */
public final class Code {
  final List<Value> instructions = new ArrayList<>();
  private final Map<List<Object>, Value> known = new HashMap<>();

  private final boolean inlinesCalls;

  public Code() {
    this(false);
  }

  private Code(boolean inlinesCalls) {
    this.inlinesCalls = inlinesCalls;
  }

  /** Returns code in which {@link Elementary} stands in for calls, so that vectors can run it. */
  public static Code withoutCalls() {
    return new Code(true);
  }

  public Value load(int row) {
    return add(Opcode.LOAD, false, row);
  }

  public Value loadBits(int row) {
    return add(Opcode.LOAD, true, row);
  }

  public void store(int row, Value value) {
    // A later load must come before this store; one that nobody uses is dropped again.
    add(Opcode.LOAD, value.isBits, row);
    add(Opcode.STORE, value.isBits, row, value);
  }

  /** Sets bits somewhere in the row's first vector, which thereby sums up all lanes. */
  public void merge(int row, Value bits) {
    add(Opcode.MERGE, true, row, bits);
  }

  /** Reads a table of some length. The index must be in range, whatever the lane holds. */
  public Value lookUp(int length, Value index) {
    return add(Opcode.LOOK_UP, false, -length, index);
  }

  public Value constant(int index) {
    return add(Opcode.CONSTANT, false, index);
  }

  public Value literal(double value) {
    return add(Opcode.LITERAL, false, Double.doubleToRawLongBits(value));
  }

  public Value bits(long value) {
    return add(Opcode.LITERAL, true, value);
  }

  public Value apply(Opcode opcode, Value... arguments) {
    boolean isBits = opcode == Opcode.AS_BITS || (opcode != Opcode.AS_REAL && arguments[0].isBits);
    return add(opcode, isBits, 0, arguments);
  }

  public Value shift(Opcode direction, Value bits, int distance) {
    return add(direction, true, distance, bits);
  }

  Value call(Operator operator, Value... arguments) {
    return inlinesCalls
        ? new Elementary(this).apply(operator, arguments)
        : add(Opcode.CALL, false, Value.OPERATORS.indexOf(operator), arguments);
  }

  private Value add(Opcode opcode, boolean isBits, long immediate, Value... arguments) {
    List<Value> operands = List.of(arguments);
    List<Object> key = List.of(opcode, isBits, immediate, operands);
    Value value = known.get(key);
    if (value == null) {
      value = new Value(opcode, isBits, immediate, operands, instructions.size());
      instructions.add(value);
      known.put(key, value);
    }
    return value;
  }
}
