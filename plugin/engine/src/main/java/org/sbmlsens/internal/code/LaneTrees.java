package org.sbmlsens.internal.code;

import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Register;

/**
 * A tree of sums for each lane. Node 1 is the root, the children of node n are from 4n on, and the
 * lowest nodes hold the strips of the jumps. Unlike rows, a lane's nodes lie side by side, so that
 * a node's children share a cache line. The trees come before the first row.
 *
 * @param places the row that says how far before it each lane's tree starts. A lane that moves thus
 *     takes its tree along. The idle column still points at it, so code may only read through that.
 * @param totals the row of the sums of all strips
 */
public record LaneTrees(int jumps, int lanes, int places, int totals) {
  static final int BITS_OF_LEVEL = 2;
  static final int FAN = 1 << BITS_OF_LEVEL;

  /** The doubles in a cache line. */
  private static final int LINE = 8;

  /** Returns the number of steps from the root to a strip. */
  public static int levels(int jumps) {
    int levels = 1;
    while (1 << (BITS_OF_LEVEL * levels) < jumps) {
      levels++;
    }
    return levels;
  }

  /** Returns the node of the first jump. */
  int firstStrip() {
    return 1 << (BITS_OF_LEVEL * levels(jumps));
  }

  /** The trees are an odd number of cache lines apart, or their tops would evict each other. */
  private int sizeOfOne() {
    return LINE * ((2 * firstStrip() / LINE) | 1);
  }

  /** Returns the doubles in all trees. */
  public int size() {
    return lanes * sizeOfOne();
  }

  /** Returns the bits that the row of places has for a lane at first. */
  public long placeOf(int lane) {
    return (lane + 1L) * sizeOfOne() * -Double.BYTES;
  }

  /** Writes code that points a register at node 0 of one of the lanes in hand. */
  void locate(Assembler code, NativeLayout layout, Register tree, int lane) {
    layout.table(size());
    code.move(tree, layout.inLane(places, lane, null));
    code.add(tree, NativeLayout.ORIGIN);
  }
}
