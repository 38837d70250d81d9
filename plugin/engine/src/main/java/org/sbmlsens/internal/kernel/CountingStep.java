package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.LSHL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Gather;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * A step for jumps that are too many to try in every lane. Vector code counts the strips that end
 * beyond the point, which gives the number of the jump.
 */
final class CountingStep extends ScatteredStep implements StepCode.Strips {
  /** With fewer groups than this, reading a group takes longer than searching all strips. */
  private static final int FEWEST_GROUPS = 10;

  /** Whether the step needs the rate of the jump that it chose. */
  private final boolean gathers;

  /**
   * The strips in a group. The search finds only the group, which spares most of its work, and the
   * strip is then told from the group's rates.
   */
  private final int grouped;

  private final int groups;

  /**
   * The first of the rows where the strips start. It holds zero. Only each group's first is kept.
   */
  private final int starts;

  /** The rows of the group that the point is in: its first strip's number and its start. */
  private final int strip;

  private final int start;

  /** The first of the rows that hold, for each side, its rates in that group and its jump. */
  private final int heights;

  private final int choices;

  /** A strip with its jump's number, and each side's rate. */
  private record Strip(Value number, Value start, List<Value> heights) {}

  CountingStep(
      JumpProcess process, PathFunctionals functionals, LaneRows rows, LaneFormulas lowerings) {
    super(process, functionals, rows, lowerings);
    gathers = sides > 1 || hasQuotients();
    grouped =
        sides == 1
            ? 1
            : Integer.highestOneBit(Math.min(LARGEST_GROUP, Math.max(1, jumps / FEWEST_GROUPS)));
    groups = (jumps + grouped - 1) / grouped;
    starts = rows.all.next(groups * grouped + 1);
    strip = rows.all.next();
    start = rows.all.next();
    heights = rows.all.next(sides * grouped);
    choices = sides > 1 ? rows.all.next(sides) : strip;
  }

  @Override
  public void keepRate(int jump, int side, Value startOfStrip, Value rate) {
    if (gathers) {
      code.store(rates[side] + jump, rate);
    }
  }

  @Override
  public void keepStrip(int jump, Value end) {
    if ((jump + 1) % grouped == 0 || jump == jumps - 1) {
      code.store(starts + (jump / grouped + 1) * grouped, end);
    }
  }

  /** Returns what carries out a proposal, given how to cut code into passes. */
  List<NativePhase> fire(Function<Code, List<Pass>> splitter) {
    List<NativePhase> phases = new ArrayList<>(splitter.apply(search()));
    if (gathers) {
      List<Gather.Copy> copies = new ArrayList<>(List.of(new Gather.Copy(start, starts)));
      for (int i = 0; i < sides * grouped; i++) {
        copies.add(new Gather.Copy(heights + i, rates[i % sides] + i / sides));
      }
      phases.add(new Gather(strip, copies));
    }
    begin();
    for (int s = 0; s < sides; s++) {
      integrate(rows.sides.get(s), term -> true);
    }
    Strip chosen = strip();
    for (int s = 0; s < sides; s++) {
      addQuotients(s, choose(s, chosen), chosen.heights().get(s));
    }
    phases.addAll(splitter.apply(code));
    phases.addAll(scatter(choices, splitter));
    return phases;
  }

  private Code search() {
    begin();
    Value point = code.load(LaneRows.POINT);
    Value minusOne = code.literal(Double.longBitsToDouble(-1));
    // Counting down leaves "none" for a point at infinity, even beside a rate that is NaN.
    Value count = code.bits(groups);
    for (int k = 1; k <= groups; k++) {
      Value beyond = code.apply(IF_LT, point, code.load(starts + k * grouped), minusOne, zero);
      count = code.apply(ADD, count, code.apply(AS_BITS, beyond));
    }
    Value first = code.shift(LSHL, count, Integer.numberOfTrailingZeros(grouped));
    code.store(strip, code.apply(AS_REAL, code.apply(ADD, first, code.bits(FIRST_JUMP))));
    return code;
  }

  /** Returns the last strip of the group that starts at or before the point. */
  private Strip strip() {
    Value point = code.load(LaneRows.POINT);
    Strip found = new Strip(code.load(strip), code.load(start), heights(0));
    Value edge = found.start();
    for (int i = 1; i < grouped; i++) {
      edge =
          code.apply(ADD, edge, code.apply(LARGER, heights(i - 1).get(0), heights(i - 1).get(1)));
      Value from = edge;
      BinaryOperator<Value> either =
          (earlier, later) -> code.apply(IF_LT, point, from, earlier, later);
      Value number =
          code.apply(AS_REAL, code.apply(ADD, code.apply(AS_BITS, code.load(strip)), code.bits(i)));
      found =
          new Strip(
              either.apply(found.number(), number),
              either.apply(found.start(), edge),
              List.of(
                  either.apply(found.heights().get(0), heights(i).get(0)),
                  either.apply(found.heights().get(1), heights(i).get(1))));
    }
    return found;
  }

  private List<Value> heights(int inGroup) {
    return IntStream.range(0, sides)
        .mapToObj(s -> code.load(heights + inGroup * sides + s))
        .toList();
  }

  private Value choose(int s, Strip chosen) {
    if (sides == 1) {
      return chosen.number();
    }
    Value edge = code.apply(ADD, chosen.start(), chosen.heights().get(s));
    Value choice =
        code.apply(IF_LT, code.load(LaneRows.POINT), edge, chosen.number(), numberOf(jumps));
    code.store(choices + s, choice);
    return choice;
  }
}
