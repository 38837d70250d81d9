package org.sbmlsens.internal.code;

import java.util.List;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Assembler.Condition;
import org.sbmlsens.internal.x86.Avx;
import org.sbmlsens.internal.x86.Operand.VectorRegister;
import org.sbmlsens.internal.x86.Register;
import org.sbmlsens.internal.x86.Scalars;

/**
 * Finds in each lane the strip of a tree that a point is in, and which sides fire. Each level waits
 * for the one above, so several lanes go down together.
 *
 * @param points the row of the points
 * @param rates for each side, the first of the rows of its rates
 * @param choices for each side, the row whose lower 32 bits get its jump. The number after the last
 *     jump's is for none.
 * @param found the row that gets the number of jumps less the one that either side fires. So it is
 *     0 for none, as in a row that is new.
 */
public record TreeSearch(
    LaneTrees tree, int points, List<Integer> rates, List<Integer> choices, int found)
    implements NativePhase {
  static final int LANES_AT_ONCE = 4;

  /** So many levels under the root are small enough to stay in the cache. */
  private static final int CACHED_LEVELS = 3;

  private static final List<Register> NODES =
      List.of(Register.RSI, Register.RDI, Register.R8, Register.R9);
  private static final List<Register> TREES =
      List.of(Register.R10, Register.R11, Register.RCX, Register.RDX);
  private static final Register OFFSET = Register.RAX;

  /** These are free once the lanes have gone down. */
  private static final Register JUMP = TREES.get(0);

  private static final Register CHOICE = TREES.get(1);
  private static final List<VectorRegister> EDGES =
      List.of(new VectorRegister(0), new VectorRegister(1), new VectorRegister(2));

  /** Writes the code for the lanes in hand. Whatever their numbers, it stays within the tree. */
  void emit(Assembler code, NativeLayout layout) {
    for (int lane = 0; lane < LANES_AT_ONCE; lane++) {
      code.move(NODES.get(lane), 1);
      tree.locate(code, layout, TREES.get(lane), lane);
      code.scalars().load(point(lane), layout.inLane(points, lane, null));
    }
    for (int level = 0; level < LaneTrees.levels(tree.jumps()); level++) {
      for (int lane = 0; lane < LANES_AT_ONCE; lane++) {
        if (level >= CACHED_LEVELS && level + 1 < LaneTrees.levels(tree.jumps())) {
          prefetchGrandchildren(code, lane);
        }
        descend(code, lane);
      }
    }
    for (int lane = 0; lane < LANES_AT_ONCE; lane++) {
      choose(code, layout, lane);
    }
  }

  /** Holds how far the point lies into the lane's node. */
  private static VectorRegister point(int lane) {
    return new VectorRegister(EDGES.size() + lane);
  }

  private static void prefetchGrandchildren(Assembler code, int lane) {
    code.move(OFFSET, NODES.get(lane));
    code.shift(OFFSET, 2 * LaneTrees.BITS_OF_LEVEL);
    code.prefetch(TREES.get(lane).element(OFFSET, 0));
    code.prefetch(TREES.get(lane).element(OFFSET, 2 * LaneTrees.FAN));
  }

  /**
   * Goes to the last child, and back by one for each edge between children that is past the point.
   */
  private static void descend(Assembler code, int lane) {
    Scalars scalars = code.scalars();
    Register node = NODES.get(lane);
    code.shift(node, LaneTrees.BITS_OF_LEVEL);
    scalars.load(EDGES.get(0), TREES.get(lane).element(node, 0));
    for (int child = 1; child < EDGES.size(); child++) {
      scalars.apply(
          Avx.ADD, EDGES.get(child), EDGES.get(child - 1), TREES.get(lane).element(node, child));
    }
    code.add(node, LaneTrees.FAN - 1);
    for (VectorRegister edge : EDGES) {
      scalars.compare(point(lane), edge);
      code.decrementIfBelow(node);
      scalars.apply(Avx.SUB, edge, point(lane), edge);
    }
    EDGES.forEach(beyond -> scalars.moveUnlessNegative(point(lane), beyond));
  }

  private void choose(Assembler code, NativeLayout layout, int lane) {
    Register node = NODES.get(lane);
    code.add(node, -tree.firstStrip());
    // A point at infinity, or one that rounding puts past the last strip, gets none.
    code.move(JUMP, tree.jumps());
    code.compare(node, JUMP);
    code.moveIf(Condition.BELOW, JUMP, node);
    code.move(OFFSET, JUMP);
    code.shift(OFFSET, layout.rowShift());
    code.move(node, tree.jumps());
    for (int side = 0; side < rates.size(); side++) {
      code.move(CHOICE, tree.jumps());
      code.scalars().load(EDGES.get(0), layout.inLane(rates.get(side), lane, OFFSET));
      code.scalars().compare(EDGES.get(0), point(lane));
      code.moveIf(Condition.ABOVE, CHOICE, JUMP);
      code.moveIf(Condition.ABOVE, node, JUMP);
      code.store(layout.inLane(choices.get(side), lane, null), CHOICE);
    }
    code.multiply(node, -1);
    code.add(node, tree.jumps());
    code.store(layout.inLane(found, lane, null), node);
  }

  @Override
  public String toString() {
    return "  rows "
        + choices
        + " = the jump at row["
        + points
        + "] in the tree of row["
        + tree.totals()
        + "]\n";
  }
}
