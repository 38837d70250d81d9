package org.sbmlsens.internal.code;

import static org.sbmlsens.internal.code.NativeLayout.LANES;
import static org.sbmlsens.internal.code.NativeLayout.ORIGIN;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Assembler.Condition;
import org.sbmlsens.internal.x86.Assembler.Label;
import org.sbmlsens.internal.x86.InstructionSet;
import org.sbmlsens.internal.x86.NativeFunction;
import org.sbmlsens.internal.x86.NativeLoader;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Register;

/**
 * Steps of all lanes as machine code, which is at full speed from its first call. It holds only
 * numbers, never a name from a model.
 */
public final class NativeLoop {
  /**
   * The first argument becomes {@link NativeLayout#ORIGIN}, and the second the end of the lanes.
   */
  private static final Register END = NativeFunction.ARGUMENTS.get(1);

  private static final Register FLAGS = NativeFunction.ARGUMENTS.get(2);
  private static final Register MOST_STEPS = NativeFunction.ARGUMENTS.get(3);
  private static final Register STEPS = NativeFunction.RESULT;

  /** In a repeated phase: the bytes by which rows have moved on, and the lanes in hand there. */
  private static final Register TURN = Register.R10;

  private static final Register MOVED_LANES = Register.R11;

  /** Begin by carrying out the last proposal. */
  public static final int PROPOSED = 1;

  /** Leave out the optional passes, and return whenever their turn has come again. */
  public static final int WITHOUT_OPTIONAL = 2;

  private final NativeFunction function;
  private final NativeLayout layout;
  private final int stride;

  /**
   * One step, in two halves.
   *
   * @param optional what comes before the proposal, unless the caller does it
   * @param due the row into which the proposal merges bits if it must not be carried out unseen
   */
  public record Step(
      List<Guarded> optional,
      List<? extends NativePhase> propose,
      int due,
      List<? extends NativePhase> fire) {}

  private NativeLoop(NativeFunction function, NativeLayout layout, int stride) {
    this.function = function;
    this.layout = layout;
    this.stride = stride;
  }

  /**
   * Returns the loop, if this machine can load it.
   *
   * @param stride the length of a row, in whole vectors
   */
  public static Optional<NativeLoop> compile(InstructionSet set, Step step, Rows rows, int stride) {
    NativeLayout layout = new NativeLayout(rows.count(), stride, set.width);
    return NativeLoader.load(set, code -> write(step, code, layout))
        .map(function -> new NativeLoop(function, layout, stride));
  }

  public NativeLayout layout() {
    return layout;
  }

  /**
   * Takes steps in the first lanes until a proposal is due, a flag says to stop or the most steps
   * are taken. It returns the number of proposals. The last vector is computed whole.
   *
   * @param flags the sum of those that apply
   */
  public int run(double[] numbers, int origin, int lanes, int flags, int mostSteps) {
    Objects.checkFromIndexSize(origin, layout.size(), numbers.length);
    Objects.checkIndex(origin - layout.longestTable(), numbers.length);
    Objects.checkIndex(lanes - 1, stride);
    long bytes = Double.BYTES;
    return (int)
        function.call(
            numbers,
            origin * bytes,
            lanes * bytes,
            flags,
            (flags & WITHOUT_OPTIONAL) == 0 ? mostSteps : 0);
  }

  private static void write(Step step, Assembler code, NativeLayout layout) {
    Label propose = new Label();
    Label fire = new Label();
    Label end = new Label();
    code.add(ORIGIN, NativeFunction.ARRAY);
    code.add(END, ORIGIN);
    code.move(STEPS, 0);
    code.test(FLAGS, PROPOSED);
    code.jumpIf(Condition.NOT_EQUAL, fire);
    code.test(FLAGS, WITHOUT_OPTIONAL);
    code.jumpIf(Condition.NOT_EQUAL, propose);

    Label top = code.mark(new Label());
    write(step.optional(), code, layout);
    code.mark(propose);
    write(step.propose(), code, layout);
    code.add(STEPS, 1);
    code.test(layout.startOf(step.due()));
    code.jumpIf(Condition.NOT_EQUAL, end);

    code.mark(fire);
    write(step.fire(), code, layout);

    code.compare(STEPS, MOST_STEPS);
    code.jumpIf(Condition.BELOW, top);
    code.mark(end);
  }

  private static void write(
      List<? extends NativePhase> phases, Assembler code, NativeLayout layout) {
    for (NativePhase phase : phases) {
      if (phase instanceof Pass pass) {
        overLanes(code, code.set.width, () -> AvxEmitter.emit(pass, code, layout, layout::inLanes));
      } else if (phase instanceof Guarded guarded) {
        overLanes(
            code, code.set.width, () -> write(List.of(guarded), code, layout, layout::inLanes));
      } else if (phase instanceof Repeated repeated) {
        write(repeated, code, layout);
      } else if (phase instanceof Gather gather) {
        overLanes(code, 1, () -> gather.emit(code, layout));
      } else if (phase instanceof TreeSearch search) {
        overLanes(code, TreeSearch.LANES_AT_ONCE, () -> search.emit(code, layout));
      } else if (phase instanceof TreeUpdate update) {
        int spans = update.addTables(layout);
        overLanes(code, 1, () -> update.prefetch(code, layout, spans));
        overLanes(code, 1, () -> update.emit(code, layout, spans));
      } else {
        overLanes(code, 1, () -> ((ScatterAdd) phase).emit(code, layout));
      }
    }
  }

  private static void write(Repeated repeated, Assembler code, NativeLayout layout) {
    IntFunction<Address> rows =
        row -> (repeated.rows().contains(row) ? MOVED_LANES : LANES).plus(layout.offsetOf(row));
    code.move(TURN, 0);
    Label top = code.mark(new Label());
    overLanes(
        code,
        code.set.width,
        () -> {
          code.move(MOVED_LANES, LANES);
          code.add(MOVED_LANES, TURN);
          write(repeated.chain(), code, layout, rows);
        });
    code.add(TURN, layout.offsetOf(1));
    code.compare(TURN, layout.offsetOf(repeated.turns()));
    code.jumpIf(Condition.BELOW, top);
  }

  private static void write(
      List<Guarded> chain, Assembler code, NativeLayout layout, IntFunction<Address> rows) {
    Label end = new Label();
    for (Guarded guarded : chain) {
      AvxEmitter.emit(guarded.test(), code, layout, rows);
      code.test(layout.inLanes(guarded.row()));
      code.jumpIf(Condition.EQUAL, end);
      guarded.passes().forEach(pass -> AvxEmitter.emit(pass, code, layout, rows));
    }
    code.mark(end);
  }

  private static void overLanes(Assembler code, int atOnce, Runnable body) {
    code.move(LANES, ORIGIN);
    Label top = code.mark(new Label());
    body.run();
    code.add(LANES, atOnce * Double.BYTES);
    code.compare(LANES, END);
    code.jumpIf(Condition.BELOW, top);
  }
}
