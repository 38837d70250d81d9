package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.Machine;
import org.sbmlsens.internal.code.NativeLoop;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Repeated;

/**
 * A leap's step as scalar bytecode, for where machine code cannot be had. It gives the same bits.
 */
final class LeapBytecode {
  private static final int ALWAYS = -1;

  /** Some passes, and the row that says which lanes need them. */
  private record Run(int firstPass, int endPass, int wanted) {}

  private final List<Pass> passes = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private final Machine machine;

  LeapBytecode(NativeLoop.Step step, int stride) {
    for (NativePhase phase :
        Stream.concat(step.fire().stream(), step.propose().stream()).toList()) {
      if (phase instanceof Repeated repeated) {
        repeated.unrolled().forEach(this::add);
      } else if (phase instanceof Guarded guarded) {
        add(guarded);
      } else {
        add(List.of((Pass) phase), ALWAYS);
      }
    }
    machine = Machine.scalar(passes, stride);
  }

  private void add(Guarded guarded) {
    add(List.of(guarded.test()), ALWAYS);
    add(guarded.passes(), guarded.row());
  }

  private void add(List<Pass> more, int wanted) {
    runs.add(new Run(passes.size(), passes.size() + more.size(), wanted));
    passes.addAll(more);
  }

  /** Carries out the last proposal of the first lanes, and makes the next. */
  void step(LaneSheet sheet, double[] constants, int lanes) {
    int origin = sheet.indexOf(0, 0);
    for (Run run : runs) {
      boolean isWanted = run.wanted == ALWAYS;
      for (int lane = 0; !isWanted && lane < lanes; lane++) {
        isWanted = sheet.get(run.wanted, lane) != 0;
      }
      if (isWanted) {
        machine.run(run.firstPass, run.endPass, sheet.numbers, constants, origin, origin + lanes);
      }
    }
  }
}
