package org.sbmlsens.internal.code;

import java.util.List;
import org.sbmlsens.internal.network.Operator;

/** An instruction of straight-line code, and its result. Identity is equality. */
public final class Value {
  static final List<Operator> OPERATORS = List.of(Operator.values());

  final Opcode opcode;

  /** Whether the result is 64 bits and not a real number. */
  final boolean isBits;

  /** A row, a constant's index, a literal's bits, a shift or an operator's place in the list. */
  final long immediate;

  final List<Value> arguments;

  /** Its place in its code or its pass. */
  final int position;

  Value(Opcode opcode, boolean isBits, long immediate, List<Value> arguments, int position) {
    this.opcode = opcode;
    this.isBits = isBits;
    this.immediate = immediate;
    this.arguments = arguments;
    this.position = position;
  }

  /** Returns what a call applies. */
  Operator operator() {
    return OPERATORS.get((int) immediate);
  }
}
