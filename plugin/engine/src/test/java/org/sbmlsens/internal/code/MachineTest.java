package org.sbmlsens.internal.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.RandomFormulas;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.x86.InstructionSet;

/** Compiled and interpreted formulas agree, however the code is cut into passes. */
class MachineTest {
  private static final int LANES = 8;
  private static final int RESULT = 3;
  private static final double K = 1.5;
  private static final List<Operator> WITHOUT_CALLS =
      Arrays.stream(Operator.values()).filter(operator -> !needsCall(operator)).toList();

  @Property(seed = "1", tries = 300)
  void scalarCode(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int longest) {
    check(
        new RandomFormulas(seed, List.of(Operator.values()), 6),
        longest,
        passes -> Machine.scalar(passes, LANES));
  }

  @Property(seed = "1", tries = 150)
  void vectorCode(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int longest) {
    Assume.that(VectorSupport.width() > 1);
    check(
        new RandomFormulas(seed, WITHOUT_CALLS, 6),
        longest,
        passes -> Machine.vector(passes, LANES));
  }

  @Property(seed = "1", tries = 300)
  void machineCode(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int longest) {
    InstructionSet.available().forEach(set -> checkMachineCode(set, seed, longest));
  }

  private static void checkMachineCode(InstructionSet set, long seed, int longest) {
    RandomFormulas drawn = new RandomFormulas(seed, WITHOUT_CALLS, 7);
    Constants constants = new Constants();
    Rows rows = new Rows(RESULT + 1);
    int due = rows.next();
    List<Pass> passes = Splitter.split(lower(drawn, constants), longest, rows);
    NativeLoop loop =
        NativeLoop.compile(set, new NativeLoop.Step(List.of(), passes, due, List.of()), rows, LANES)
            .orElseThrow();
    double[] numbers = numbers(loop.layout().size(), LANES);
    loop.layout().fill(numbers, 0, values(constants));
    assertEquals(1, loop.run(numbers, 0, LANES, 0, 1));
    assertResults(drawn, numbers, LANES);
    assertThrows(IndexOutOfBoundsException.class, () -> loop.run(numbers, 1, LANES, 0, 1));
  }

  @Property(seed = "1", tries = 200)
  void tableCode(@ForAll long seed, @ForAll TableCode.Mode mode) {
    RandomFormulas drawn = new RandomFormulas(seed, WITHOUT_CALLS, 6);
    Constants constants = new Constants();
    Rows rows = new Rows(RESULT + 1);
    Scheduler scheduler = new Scheduler(rows);
    TableCode table = new TableCode();
    scheduler.add(lower(drawn, constants), table);
    int columns = Template.COLUMNS;
    double[] numbers = numbers(rows.count() * columns, columns);
    scheduler.fill(numbers, 0, columns, values(constants));
    TableCode.Runner runner = table.runner(mode);
    runner.prepare(0);
    runner.run(numbers);
    assertResults(drawn, numbers, columns);
  }

  private static void check(
      RandomFormulas drawn, int longest, Function<List<Pass>, Machine> compiler) {
    Constants constants = new Constants();
    Rows rows = new Rows(RESULT + 1);
    Machine machine = compiler.apply(Splitter.split(lower(drawn, constants), longest, rows));
    double[] numbers = numbers(rows.count() * LANES, LANES);
    machine.runAll(numbers, values(constants), 0, LANES);
    assertResults(drawn, numbers, LANES);
  }

  private static Code lower(RandomFormulas drawn, Constants constants) {
    Code code = new Code();
    code.store(
        RESULT, new Lowering(code, constants::indexOf, Node::isLeaf, Node::index).of(drawn.node));
    return code;
  }

  private static double[] values(Constants constants) {
    return constants.tape().evaluate(new double[] {K}, new double[0]);
  }

  private static double[] numbers(int size, int lanes) {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, i -> i < lanes ? i / 4.0 : i * i % 5);
    return numbers;
  }

  private static void assertResults(RandomFormulas drawn, double[] numbers, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double[] state = {numbers[lane], numbers[lanes + lane], numbers[2 * lanes + lane]};
      assertEquals(RandomFormulas.value(drawn.node, K, state), numbers[RESULT * lanes + lane]);
    }
  }

  private static boolean needsCall(Operator operator) {
    Graph graph = new Graph();
    Node[] arguments = new Node[operator.arity()];
    Arrays.setAll(arguments, i -> graph.variable(Node.Leaf.COUNTED));
    return Lowering.needsCall(graph.apply(operator, arguments));
  }
}
