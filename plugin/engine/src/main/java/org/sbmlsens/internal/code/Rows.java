package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.List;

/** Hands out the rows of an array. */
public final class Rows {
  private final List<Integer> scratch = new ArrayList<>();
  private int count;

  /** Starts after the rows that are taken already. */
  public Rows(int taken) {
    count = taken;
  }

  public int count() {
    return count;
  }

  public int next() {
    return next(1);
  }

  /** Returns the first of several rows in a run. */
  public int next(int rows) {
    count += rows;
    return count - rows;
  }

  /** Returns the n-th row for values on their way between passes. All code shares these. */
  int scratch(int n) {
    while (scratch.size() <= n) {
      scratch.add(next());
    }
    return scratch.get(n);
  }
}
