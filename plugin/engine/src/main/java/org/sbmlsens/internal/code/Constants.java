package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;

/** The terms that are fixed along a path. They are computed once, outside the generated code. */
public final class Constants {
  /** The index of the constant 1. */
  public static final int ONE = 0;

  private final Map<Node, Integer> indexes = new LinkedHashMap<>(Map.of(Graph.ONE, ONE));

  public int indexOf(Node fixed) {
    return indexes.computeIfAbsent(fixed, unused -> indexes.size());
  }

  /** Returns an interpreter for the terms so far, by index. */
  public Tape tape() {
    return new Tape(new ArrayList<>(indexes.keySet()));
  }
}
