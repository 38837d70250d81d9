package org.sbmlsens.internal.importer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.sbmlsens.internal.network.Formula;

/**
 * How large a formula is when written out, however much of it is shared in memory.
 *
 * @param size its operations and operands
 * @param depth the longest path from its root to an operand
 */
record Extent(long size, int depth) {
  static final Extent LEAF = new Extent(1, 1);

  /** The size of one formula. */
  static final int MOST_SIZE = 200_000;

  /** The size of all formulas of a model together. */
  static final int MOST_TOTAL = 3_000_000;

  /** The depth of one formula, so that walking it recursively is safe on a default stack. */
  static final int MOST_DEPTH = 400;

  /** Measures a formula of any depth, in which each id stands for something of a given extent. */
  static Extent of(Formula formula, Function<String, Extent> references) {
    IdentityHashMap<Formula, Extent> known = new IdentityHashMap<>(8);
    Deque<Formula> open = new ArrayDeque<>(List.of(formula));
    Extent last = LEAF;
    while (!open.isEmpty()) {
      Formula next = open.element();
      last = next instanceof Formula.Reference name ? references.apply(name.id()) : LEAF;
      int waiting = open.size();
      if (next instanceof Formula.Apply apply) {
        for (Formula argument : apply.arguments()) {
          Extent extent = known.get(argument);
          if (extent == null) {
            open.push(argument);
          } else {
            last = last.above(extent);
          }
        }
      }
      if (open.size() == waiting) {
        known.put(open.pop(), last);
      }
    }
    return last;
  }

  /** Returns the extent of an id that stands for this: one step more, as aliases can chain. */
  Extent named() {
    return LEAF.above(this);
  }

  private Extent above(Extent argument) {
    return new Extent(
        Math.min(size + argument.size, Integer.MAX_VALUE), Math.max(depth, argument.depth + 1));
  }

  boolean isWithinLimits() {
    return size <= MOST_SIZE && depth <= MOST_DEPTH;
  }
}
