package org.sbmlsens.internal.code;

import static org.sbmlsens.internal.code.NativeLayout.LANES;
import static org.sbmlsens.internal.code.NativeLayout.ORIGIN;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.x86.Assembler;
import org.sbmlsens.internal.x86.Assembler.Condition;
import org.sbmlsens.internal.x86.Assembler.Label;
import org.sbmlsens.internal.x86.Avx;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Operand.VectorRegister;
import org.sbmlsens.internal.x86.Register;
import org.sbmlsens.internal.x86.Scalars;

/**
 * Computes again, in one lane, the rates that its last firing changed and the sums above them. A
 * sum is added up afresh, so rounding errors do not gather. If nothing fired, as at the start or
 * after an event, it computes all.
 *
 * @param found the row that a {@link TreeSearch} fills
 * @param readers for each jump, those whose rates it changes
 * @param laws by jump, and then by side
 * @param rates for each side, the first of the rows of its rates
 */
public record TreeUpdate(
    LaneTrees tree,
    int found,
    List<int[]> readers,
    List<List<Product>> laws,
    List<Integer> rates,
    @Nullable Integrals integrals)
    implements NativePhase {
  private static final Register READER = Register.RSI;
  private static final Register LAST_READER = Register.RDI;
  private static final Register LAW = Register.R8;
  private static final Register TREE = Register.R9;

  /** The bytes from the first jump's row to the reader's, and then the number of a node. */
  private static final Register ROW = Register.RDX;

  private static final Register OTHER = Register.RAX;
  private static final VectorRegister SUM = new VectorRegister(0);
  private static final VectorRegister PART = new VectorRegister(1);
  private static final VectorRegister WAIT = new VectorRegister(2);

  /** A rate: the constant at an index, times the product of two rows. */
  public record Product(int constant, int first, int second) {}

  /**
   * The rows of the rates' integrals, each of which is brought up to date when its rate changes.
   *
   * @param now the row of the time
   * @param since the first of the rows that say, for each jump, when that last happened
   * @param sums for each side, the first of the rows of its integrals
   */
  public record Integrals(int now, int since, List<Integer> sums) {}

  /**
   * Writes code that asks for what one lane will read first. It is short, so that the processor
   * waits for the memory of all lanes at once.
   */
  void prefetch(Assembler code, NativeLayout layout, int spans) {
    findReaders(code, layout, spans);
    for (Address reader :
        List.of(ORIGIN.plus(READER), new Address(ORIGIN, LAST_READER, -Long.BYTES))) {
      read(code, reader);
      code.prefetch(ORIGIN.plus(LAW));
      rates.forEach(first -> code.prefetch(layout.inLane(first, 0, ROW)));
    }
  }

  /** Writes the code for one lane. */
  void emit(Assembler code, NativeLayout layout, int spans) {
    findReaders(code, layout, spans);
    tree.locate(code, layout, TREE, 0);
    Label top = code.mark(new Label());
    read(code, ORIGIN.plus(READER));
    if (integrals != null) {
      integrate(code.scalars(), layout, integrals);
    }
    computeStrip(code, layout);
    addUp(code, layout);
    code.add(READER, Long.BYTES);
    code.compare(READER, LAST_READER);
    code.jumpIf(Condition.BELOW, top);
  }

  private void findReaders(Assembler code, NativeLayout layout, int spans) {
    code.loadInt(OTHER, layout.inLanes(found));
    code.loadInt(READER, new Address(ORIGIN, OTHER, true, spans));
    code.loadInt(LAST_READER, new Address(ORIGIN, OTHER, true, spans + Integer.BYTES));
  }

  private static void read(Assembler code, Address reader) {
    code.loadInt(LAW, reader);
    code.loadInt(ROW, new Address(reader.base(), reader.index(), reader.bytes() + Integer.BYTES));
  }

  /**
   * Puts the laws and the lists of readers among the shared numbers, and returns where the spans of
   * those lists are.
   */
  int addTables(NativeLayout layout) {
    // A law has two words for each side: the offsets of its rows, and its constant.
    int[] places = new int[laws.size()];
    for (int jump = 0; jump < places.length; jump++) {
      places[jump] = layout.end();
      for (Product law : laws.get(jump)) {
        layout.addInts(layout.offsetOf(law.first()), layout.offsetOf(law.second()));
        layout.addConstant(law.constant());
      }
    }
    // The lists are in the order of the found row: that of all jumps, and then the last jump's.
    int[] starts = new int[places.length + 2];
    for (int entry = 0; entry <= places.length; entry++) {
      starts[entry] = layout.end();
      for (int jump :
          entry == 0
              ? IntStream.range(0, places.length).toArray()
              : someReadersOf(places.length - entry)) {
        layout.addInts(places[jump], layout.offsetOf(jump));
      }
      starts[entry + 1] = layout.end();
    }
    int spans = layout.end();
    for (int entry = 0; entry <= places.length; entry++) {
      layout.addInts(starts[entry], starts[entry + 1]);
    }
    return spans;
  }

  /** The loop over them runs at least once. */
  private int[] someReadersOf(int jump) {
    return readers.get(jump).length > 0 ? readers.get(jump) : new int[] {jump};
  }

  private void integrate(Scalars scalars, NativeLayout layout, Integrals rows) {
    Address since = layout.inLane(rows.since(), 0, ROW);
    scalars.load(SUM, layout.inLanes(rows.now()));
    scalars.apply(Avx.SUB, WAIT, SUM, since);
    scalars.store(since, SUM);
    for (int side = 0; side < rates.size(); side++) {
      Address integral = layout.inLane(rows.sums().get(side), 0, ROW);
      scalars.apply(Avx.MUL, SUM, WAIT, layout.inLane(rates.get(side), 0, ROW));
      scalars.apply(Avx.ADD, SUM, SUM, integral);
      scalars.store(integral, SUM);
    }
  }

  private void computeStrip(Assembler code, NativeLayout layout) {
    Scalars scalars = code.scalars();
    for (int side = 0; side < rates.size(); side++) {
      VectorRegister rate = side == 0 ? SUM : PART;
      int law = 2 * side * Long.BYTES;
      code.loadInt(OTHER, new Address(ORIGIN, LAW, law));
      scalars.load(rate, LANES.plus(OTHER));
      code.loadInt(OTHER, new Address(ORIGIN, LAW, law + Integer.BYTES));
      scalars.apply(Avx.MUL, rate, rate, LANES.plus(OTHER));
      scalars.apply(Avx.MUL, rate, rate, new Address(ORIGIN, LAW, law + Long.BYTES));
      scalars.store(layout.inLane(rates.get(side), 0, ROW), rate);
    }
    if (rates.size() > 1) {
      // The maximum drops a NaN of the second side, which has to reach the total.
      scalars.apply(Avx.MAX, SUM, PART, SUM);
      scalars.apply(Avx.SUB, PART, PART, PART);
      scalars.apply(Avx.ADD, SUM, SUM, PART);
    }
  }

  /** A node's sum stays in a register, and its siblings differ from it in two bits. */
  private void addUp(Assembler code, NativeLayout layout) {
    Scalars scalars = code.scalars();
    Address sibling = TREE.element(OTHER, 0);
    code.shift(ROW, -layout.rowShift());
    code.add(ROW, tree.firstStrip());
    for (int level = 0; level < LaneTrees.levels(tree.jumps()); level++) {
      scalars.store(TREE.element(ROW, 0), SUM);
      code.move(OTHER, ROW);
      code.xor(OTHER, 1);
      scalars.apply(Avx.ADD, SUM, SUM, sibling);
      code.xor(OTHER, 2);
      scalars.load(PART, sibling);
      code.xor(OTHER, 1);
      scalars.apply(Avx.ADD, PART, PART, sibling);
      scalars.apply(Avx.ADD, SUM, SUM, PART);
      code.shift(ROW, -LaneTrees.BITS_OF_LEVEL);
    }
    scalars.store(layout.inLanes(tree.totals()), SUM);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int jump = 0; jump < laws.size(); jump++) {
      for (int side = 0; side < rates.size(); side++) {
        Product law = laws.get(jump).get(side);
        text.append(
            "  row["
                + (rates.get(side) + jump)
                + "] = constant["
                + law.constant()
                + "] * row["
                + law.first()
                + "] * row["
                + law.second()
                + "]\n");
      }
    }
    return text
        + "  of those, only what the last firing changed, and the tree of row["
        + tree.totals()
        + "]\n";
  }
}
