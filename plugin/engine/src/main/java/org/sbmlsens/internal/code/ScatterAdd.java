package org.sbmlsens.internal.code;

import static org.sbmlsens.internal.code.NativeLayout.LANES;
import static org.sbmlsens.internal.code.NativeLayout.ORIGIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Register;

/**
 * Adds constants to rows in one lane, by the entry of a table that the lane has chosen. Its cost
 * does not grow with the table. Entries are cut or filled up to one length, to spare a branch.
 *
 * @param choices the row whose lower 32 bits are the number of each lane's entry
 * @param unread the first of {@link #LONGEST} rows that nobody reads
 */
public record ScatterAdd(int choices, List<List<Addition>> entries, int unread)
    implements NativePhase {
  private static final Register ENTRY = Register.RAX;
  private static final List<Register> TARGETS =
      List.of(Register.RCX, Register.RDX, Register.RSI, Register.RDI, Register.R8, Register.R9);

  public static final int LONGEST = 6;

  /** What it costs to go on to the rest of an entry, in additions. */
  private static final int MISPREDICTION = 12;

  /** A row, and the index of the constant to add to it. */
  public record Addition(int row, int constant) {}

  /** Puts the table among the shared numbers, and writes the code for one lane. */
  void emit(Assembler code, NativeLayout layout) {
    int length =
        IntStream.rangeClosed(1, LONGEST)
            .boxed()
            .min(Comparator.comparingInt(this::cost))
            .orElseThrow();
    // An entry is the offsets of its rows in half a word each, its amounts, and a link to its rest.
    int offsets = (length + 1) / 2;
    int words = offsets + length + 1;
    int table = layout.end();
    List<List<Addition>> parts = new ArrayList<>(entries);
    for (int i = 0; i < parts.size(); i++) {
      List<Addition> part = new ArrayList<>(parts.get(i));
      boolean goesOn = part.size() > length;
      while (part.size() < 2 * offsets) {
        part.add(new Addition(unread + part.size(), Constants.ONE));
      }
      for (int j = 0; j < length; j += 2) {
        layout.addInts(layout.offsetOf(part.get(j).row()), layout.offsetOf(part.get(j + 1).row()));
      }
      part.subList(0, length).forEach(addition -> layout.addConstant(addition.constant()));
      layout.addBits(goesOn ? parts.size() : 0);
      if (goesOn) {
        parts.add(parts.get(i).subList(length, parts.get(i).size()));
      }
    }

    code.loadInt(ENTRY, layout.inLanes(choices));
    Assembler.Label top = code.mark(new Assembler.Label());
    code.multiply(ENTRY, words * Long.BYTES);
    code.add(ENTRY, ORIGIN);
    for (int j = 0; j < length; j++) {
      code.loadInt(TARGETS.get(j), ENTRY.plus(table + j * Integer.BYTES));
    }
    for (int j = 0; j < length; j++) {
      code.scalars()
          .add(LANES.plus(TARGETS.get(j)), ENTRY.plus(table + (offsets + j) * Long.BYTES));
    }
    if (parts.size() > entries.size()) {
      code.loadInt(ENTRY, ENTRY.plus(table + (words - 1) * Long.BYTES));
      code.compare(ENTRY, 0);
      code.jumpIf(Assembler.Condition.NOT_EQUAL, top);
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      text.append("  if row[" + choices + "] is " + i + ":");
      entries
          .get(i)
          .forEach(
              each -> text.append(" row[" + each.row() + "] += constant[" + each.constant() + "]"));
      text.append('\n');
    }
    return text.toString();
  }

  private int cost(int length) {
    return entries.stream()
        .mapToInt(
            entry -> length + Math.max(0, entry.size() - 1) / length * (length + MISPREDICTION))
        .sum();
  }
}
