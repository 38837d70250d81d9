package org.sbmlsens.internal.path;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The second order of a {@link Guide}: how the worth of one more molecule changes where a path has
 * left the ODE, or runs at other parameters. A window's correction is fixed at its start, so what
 * it adds to the guide has mean zero too.
 */
public final class Curvature implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int cells;
  private final int firstWindow;
  private final long size;

  /** Many guides never get a sample, so their numbers are worked out on first use. */
  private final transient Supplier<Numbers> source;

  private @Nullable Numbers numbers;

  /** What a firing of a jump adds to a species, both by position. */
  public record Step(int jump, int species, double amount) implements Serializable {}

  /**
   * What a path needs to add up the corrections.
   *
   * @param slots for each species, its slot in a path's state
   * @param inputs the positions of the parameters that some rate reads
   * @param usual the value of each of those inputs in the ODE
   * @param centers by window and species: the ODE's count at the window's start
   * @param slopes by window, then by species and after those by input, then by species and cell;
   *     none for a window without a correction
   */
  public record Numbers(
      int[] slots,
      int[] inputs,
      double[] usual,
      Step[] steps,
      double[][] centers,
      double[][][] slopes)
      implements Serializable {}

  /**
   * Creates one that corrects the windows from some first on.
   *
   * @param size the slopes of one window
   */
  public Curvature(int cells, int firstWindow, long size, Supplier<Numbers> source) {
    this.cells = cells;
    this.firstWindow = firstWindow;
    this.size = size;
    this.source = source;
  }

  int cells() {
    return cells;
  }

  /** Returns the slopes of a window. */
  public long sizeOf(int window) {
    return window < firstWindow ? 0 : size;
  }

  synchronized Numbers numbers() {
    if (numbers == null) {
      numbers = source.get();
    }
    return numbers;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    numbers = numbers();
    out.defaultWriteObject();
  }
}
