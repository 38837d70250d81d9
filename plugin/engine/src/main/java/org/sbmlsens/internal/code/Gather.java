package org.sbmlsens.internal.code;

import static org.sbmlsens.internal.code.NativeLayout.LANES;

import java.util.List;
import java.util.stream.Collectors;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Register;

/**
 * Copies, in each lane, from the rows that the lane has chosen.
 *
 * @param choices the row whose lower 32 bits are each lane's choice
 */
public record Gather(int choices, List<Copy> copies) implements NativePhase {
  /** A row to fill, and the first of the rows to choose from. */
  public record Copy(int target, int firstSource) {}

  /** Writes the code for one lane. */
  void emit(Assembler code, NativeLayout layout) {
    Register chosen = Register.RAX;
    code.loadInt(chosen, layout.inLanes(choices));
    code.multiply(chosen, layout.offsetOf(1));
    code.add(chosen, LANES);
    for (Copy copy : copies) {
      code.move(Register.RCX, chosen.plus(layout.offsetOf(copy.firstSource())));
      code.store(layout.inLanes(copy.target()), Register.RCX);
    }
  }

  @Override
  public String toString() {
    return copies.stream()
        .map(
            copy ->
                "  row["
                    + copy.target()
                    + "] = row["
                    + copy.firstSource()
                    + " + row["
                    + choices
                    + "]]\n")
        .collect(Collectors.joining());
  }
}
