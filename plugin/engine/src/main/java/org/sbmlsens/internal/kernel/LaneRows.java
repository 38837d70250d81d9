package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.code.Template;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/** Where everything is in the lanes' array: a row for each quantity, a column for each path. */
final class LaneRows {
  /** One bit of a long stands for each lane. */
  static final int LANES = 64;

  /**
   * The length of a row of lanes. At a power of two, the processor would mistake rows for each
   * other.
   */
  static final int STRIDE = LANES + 8;

  /** The exponential number that decides the wait. */
  static final int AMOUNT = 0;

  /** The uniform number that decides the channel. */
  static final int SHARE = 1;

  static final int TIME = 2;

  /** The time of the firing that is proposed. */
  static final int NEXT = 3;

  /** Where that firing falls among the rates, laid end to end. At infinity, nothing fires. */
  static final int POINT = 4;

  /** The time past which the lane needs attention. */
  static final int STOP = 5;

  /** The lane's own bit. */
  static final int LANE_BIT = 6;

  /** Not zero if the last firing changed a trigger. */
  static final int ALARM = 7;

  /** The bits of the lanes that need attention, anywhere in the row's first vector. */
  static final int DUE = 8;

  /** The whole powers of two in {@link #AMOUNT}, while it is being drawn. */
  static final int HALVINGS = 9;

  /** The generator's state. */
  static final int GENERATOR = 10;

  /** In a tile: the sum of the strips, and that of the lower path's rates. */
  static final int TOTAL = GENERATOR + Xoshiro256Plus.WORDS;

  static final int LOWER_TOTAL = TOTAL + 1;

  /** In a tile: how many groups of jumps end beyond the point. */
  static final int BEYOND = TOTAL + 2;

  /** In a tile: the time from the last firing to this one, in the columns of both sides. */
  static final int WAIT = TOTAL + 3;

  /** It always holds zero. */
  static final int ZERO = TOTAL + 4;

  final int lanes;
  final int stride;
  final Rows all = new Rows(ZERO + 1);
  final List<Side> sides = new ArrayList<>();

  /** The variables that a side has rows for, in order, as slots of a state. */
  final int[] slots;

  /** The first so many are those that a step may change. */
  final int moving;

  /** The triggers that a firing can change. */
  final int[] alarms;

  final int watchCount;

  /** Each watch, summed along the paths. */
  final int watches;

  /** The rows that are zero when a sample starts, besides those that {@link Lanes} knows. */
  final List<Integer> cleared = new ArrayList<>();

  /** The row that counts a leaf's firings; -1 where each step is one. */
  int firings = -1;

  /** Null where every step brings the integrals up to date. */
  @Nullable RateIntegrals rateIntegrals;

  /** The rows of one path of a pair, or of a single path. The code's writer fills in the terms. */
  static final class Side {
    /** How far to the right of its lane this side's column is. */
    final int column;

    /** The terms that have rows, the variables first. */
    final Map<Node, Integer> known;

    final int variables;
    final int triggers;

    /** For each term, two rows: it is the first less the second. */
    final int[] levels;

    final int[] integrals;

    /** For each term, the row of its integrand. */
    final int[] integrands;

    /**
     * For each term, the sum of its integrand where the rate was zero; -1 if that cannot happen.
     */
    final int[] blind;

    private Side(Rows rows, List<Node> leaves, int terms, int alarms) {
      column = 0;
      known = new HashMap<>();
      variables = rows.next(leaves.size());
      for (int i = 0; i < leaves.size(); i++) {
        known.put(leaves.get(i), variables + i);
      }
      triggers = rows.next(alarms);
      levels = new int[terms];
      integrals = new int[terms];
      integrands = new int[terms];
      blind = new int[terms];
      Arrays.fill(integrals, ZERO);
      Arrays.fill(blind, -1);
    }

    /** Creates a side in the same rows as another. */
    private Side(Side other, int column) {
      this.column = column;
      known = other.known;
      variables = other.variables;
      triggers = other.triggers;
      levels = other.levels;
      integrals = other.integrals;
      integrands = other.integrands;
      blind = other.blind;
    }

    int rowOf(Node node) {
      return known.getOrDefault(node, -1);
    }
  }

  /** Lays out rows of which each side has its own, for at most some lanes. */
  static LaneRows ofLanes(JumpProcess process, PathFunctionals functionals, int sides, int most) {
    int lanes = Integer.highestOneBit(Math.min(LANES, most));
    return new LaneRows(process, functionals, sides, lanes, lanes | LaneSheet.LINE);
  }

  /** Lays out short rows, of which each side of a pair has a half. */
  static LaneRows ofTile(JumpProcess process, PathFunctionals functionals, int sides) {
    LaneRows rows =
        new LaneRows(process, functionals, 1, Template.COLUMNS / sides, Template.COLUMNS);
    if (sides == 2) {
      rows.sides.add(new Side(rows.sides.get(0), rows.lanes));
    }
    return rows;
  }

  private LaneRows(
      JumpProcess process, PathFunctionals functionals, int sideCount, int lanes, int stride) {
    this.lanes = lanes;
    this.stride = stride;
    List<Node> leaves = new ArrayList<>();
    List<Node> others = new ArrayList<>();
    process
        .quantities()
        .forEach(each -> (each.leaf().is(Node.Leaf.COUNTED) ? leaves : others).add(each.leaf()));
    process.peaks().forEach(peak -> leaves.add(peak.leaf()));
    moving = leaves.size();
    leaves.addAll(others);
    process.switches().forEach(each -> leaves.add(each.leaf()));
    slots = leaves.stream().mapToInt(Node::index).toArray();
    alarms =
        IntStream.range(0, process.actions().size())
            .filter(i -> process.actions().get(i).trigger().reads(Node.Leaf.COUNTED))
            .toArray();
    watchCount = process.jumps().stream().mapToInt(jump -> jump.watches().size()).sum();
    watches = all.next(watchCount);
    for (int i = 0; i < sideCount; i++) {
      sides.add(new Side(all, leaves, functionals.terms().size(), alarms.length));
    }
  }
}
