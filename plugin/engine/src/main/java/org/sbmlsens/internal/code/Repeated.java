package org.sbmlsens.internal.code;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The same passes for each of many neighbouring rows. As a loop they take little time to write, and
 * little room in the processor's cache.
 *
 * @param chain where one of these finds no need, the later ones would find none either
 * @param rows those that move on by one in each turn
 */
public record Repeated(List<Guarded> chain, Set<Integer> rows, int turns) implements NativePhase {
  /** Returns the passes of all turns, written out. */
  public List<Guarded> unrolled() {
    return IntStream.range(0, turns)
        .boxed()
        .flatMap(turn -> chain.stream().map(each -> inTurn(each, turn)))
        .toList();
  }

  private Guarded inTurn(Guarded guarded, int turn) {
    IntUnaryOperator moved = row -> rows.contains(row) ? row + turn : row;
    return new Guarded(
        guarded.test().onRows(moved),
        guarded.row(),
        guarded.passes().stream().map(pass -> pass.onRows(moved)).toList());
  }

  @Override
  public String toString() {
    return "  "
        + turns
        + " times, each one row further from "
        + new TreeSet<>(rows)
        + ":\n"
        + Pass.listing(chain);
  }
}
