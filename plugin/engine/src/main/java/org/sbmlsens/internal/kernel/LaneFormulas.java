package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Constants;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Machine;
import org.sbmlsens.internal.code.Opcode;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.code.WholePowers;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.path.ProcessInstance;

/**
 * Gives the formulas of a process their rows and constants. A term with a power or the like has no
 * vector instruction, so it gets a row that is filled before each step.
 */
final class LaneFormulas {
  private static final int LONGEST_PASS = 48;

  /** About four powers, which is as many as the registers hold. */
  private static final int LONGEST_INLINED_PASS = 320;

  /** A NaN that no row holds. It is mixed into a last input, so that an empty row matches none. */
  private static final long UNSEEN = 0x7FF8_0000_0BAD_0001L;

  /** The passes for the calls that have no table. */
  final List<Pass> callPasses;

  private final LaneRows rows;
  private final List<LaneRows.Side> sides;
  private final WholePowers powers;
  private final Constants constants = new Constants();
  private final List<CountTable.Recipe> recipes = new ArrayList<>();
  private final Machine calls;

  /** The rows that the calls read, and the first of as many that hold what they last read. */
  private final int[] inputs;

  private final int lastInputs;

  /** Prepares for those sides that have rows of their own. */
  LaneFormulas(StepFormulas formulas, LaneRows rows, List<LaneRows.Side> sides) {
    this.rows = rows;
    this.sides = sides;
    powers = formulas.powers();
    for (int side = 0; side < sides.size(); side++) {
      for (Map.Entry<Node, Node> table : formulas.tables().entrySet()) {
        addTable(table.getKey(), table.getValue(), side);
      }
    }
    callPasses = Splitter.split(calls(formulas.all()), LONGEST_PASS, rows.all);
    calls = Machine.scalar(callPasses, rows.stride);
    List<Node> variables =
        Tape.variablesOf(formulas.operations().stream().filter(powers::needsCall).toList()).stream()
            .toList();
    inputs =
        sides.stream().flatMapToInt(side -> variables.stream().mapToInt(side::rowOf)).toArray();
    lastInputs = rows.all.next(inputs.length);
  }

  Lowering lowering(Code code, int side) {
    LaneRows.Side own = sides.get(side);
    return new Lowering(
        code, node -> constantIndex(node, side), own.known::containsKey, own::rowOf, powers);
  }

  /**
   * Returns vector code that fills the same rows as the {@link Calls}, up to rounding. It runs only
   * where a firing has changed what it reads.
   */
  Guarded inlinedCalls() {
    Code code = Code.withoutCalls();
    Code test = new Code();
    Value changes = test.bits(0);
    for (int s = 0; s < sides.size(); s++) {
      int side = s;
      LaneRows.Side own = sides.get(side);
      List<Node> terms =
          own.known.keySet().stream()
              .filter(node -> !node.isLeaf())
              .sorted(Comparator.comparingInt(own::rowOf))
              .toList();
      Lowering lowering =
          new Lowering(code, node -> constantIndex(node, side), Node::isLeaf, own::rowOf, powers);
      terms.forEach(term -> code.store(own.rowOf(term), lowering.of(term)));
      for (Node variable : Tape.variablesOf(terms)) {
        int last = rows.all.next();
        Value bits = test.apply(Opcode.XOR, test.loadBits(own.rowOf(variable)), test.bits(UNSEEN));
        changes = test.apply(Opcode.OR, changes, test.apply(Opcode.XOR, bits, test.loadBits(last)));
        test.store(last, bits);
      }
    }
    int row = rows.all.next();
    test.store(row, changes);
    List<Pass> passes = Splitter.split(code, LONGEST_INLINED_PASS, rows.all);
    return new Guarded(Splitter.whole(test), row, passes.stream().map(Pass::interleaved).toList());
  }

  /** Returns a fixed term's place among the {@link #constants}. */
  int constantIndex(Node node, int side) {
    return constants.indexOf(node) * sides.size() + side;
  }

  /** Returns an interpreter for the constants, once all code has been written. */
  Tape constantTape() {
    return constants.tape();
  }

  /** Returns the constants of some sides, interleaved. */
  static double[] constants(Tape tape, List<ProcessInstance> instances) {
    List<double[]> sides =
        instances.stream()
            .map(instance -> tape.evaluate(instance.inputs(), new double[0]))
            .toList();
    double[] all = new double[sides.size() * sides.get(0).length];
    for (int i = 0; i < all.length; i++) {
      all[i] = sides.get(i % sides.size())[i / sides.size()];
    }
    return all;
  }

  int tableCount() {
    return recipes.size();
  }

  boolean hasCalls() {
    return !recipes.isEmpty() || !callPasses.isEmpty();
  }

  /** Computes the terms with calls, for one thread and one set of constants. */
  final class Calls {
    private final double[] values;
    private final CountTable[] tables;

    Calls(double[] constants) {
      values = constants;
      tables =
          recipes.stream().map(recipe -> new CountTable(recipe, values)).toArray(CountTable[]::new);
    }

    void fill(LaneSheet sheet, int firstColumn, int lanes) {
      for (CountTable table : tables) {
        table.fill(sheet, firstColumn, lanes);
      }
      int from = sheet.indexOf(0, firstColumn);
      for (int lane = from; inputs.length > 0 && lane < from + lanes; lane++) {
        if (haveInputsChanged(sheet.numbers, lane)) {
          calls.runAll(sheet.numbers, values, lane, lane + 1);
        }
      }
    }

    /** Returns the values that the tables have had to compute since the last time of asking. */
    int takeMisses() {
      return Arrays.stream(tables).mapToInt(CountTable::takeMisses).sum();
    }

    /** Most firings leave a call's arguments as they were, and a power costs many comparisons. */
    private boolean haveInputsChanged(double[] numbers, int lane) {
      long changes = 0;
      for (int i = 0; i < inputs.length; i++) {
        long bits = Double.doubleToRawLongBits(numbers[lane + inputs[i] * rows.stride]) ^ UNSEEN;
        int last = lane + (lastInputs + i) * rows.stride;
        changes |= bits ^ Double.doubleToRawLongBits(numbers[last]);
        numbers[last] = Double.longBitsToDouble(bits);
      }
      return changes != 0;
    }
  }

  private void addTable(Node term, Node count, int side) {
    Code code = new Code();
    code.store(
        1, new Lowering(code, node -> constantIndex(node, side), Node::isLeaf, leaf -> 0).of(term));
    Rows slots = new Rows(2);
    Machine machine = Machine.scalar(Splitter.split(code, 160, slots), 1);
    LaneRows.Side own = sides.get(side);
    own.known.put(term, rows.all.next());
    recipes.add(new CountTable.Recipe(own.rowOf(count), own.rowOf(term), machine, slots.count()));
  }

  private Code calls(List<Node> formulas) {
    Code code = new Code();
    for (int side = 0; side < sides.size(); side++) {
      Map<Node, Integer> known = sides.get(side).known;
      Lowering lowering = lowering(code, side);
      Map<Node, Integer> computed = new HashMap<>();
      for (Node node :
          Tape.below(formulas, n -> n.isFixed() || known.containsKey(n) || powers.needsCall(n))) {
        if (!node.isFixed() && !known.containsKey(node) && powers.needsCall(node)) {
          int row = rows.all.next();
          code.store(row, lowering.of(node));
          computed.put(node, row);
        }
      }
      known.putAll(computed);
    }
    return code;
  }
}
