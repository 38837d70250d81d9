package org.sbmlsens.internal.code;

import java.util.List;

/**
 * Passes that a vector of lanes skips where a test finds no need for them.
 *
 * @param test stores bits in a row; with none, there is no need
 */
public record Guarded(Pass test, int row, List<Pass> passes) implements NativePhase {
  @Override
  public String toString() {
    return test + "  only where row[" + row + "] is not zero:\n" + Pass.listing(passes);
  }
}
