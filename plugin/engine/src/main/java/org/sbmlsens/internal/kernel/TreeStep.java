package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Gather;
import org.sbmlsens.internal.code.LaneTrees;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.TreeSearch;
import org.sbmlsens.internal.code.TreeUpdate;
import org.sbmlsens.internal.code.TreeUpdate.Product;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.MassActionRate;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.process.Readers;

/**
 * A step for jumps that are too many to compute in every step. Each lane keeps its rates under a
 * tree of sums, and a firing updates those that it changes. Mass action comes from a table. Vector
 * code computes every other law at every step, into a row that the table then reads.
 */
final class TreeStep extends ScatteredStep {
  final LaneTrees tree;

  private final int ones;
  private final int found;

  /** The first of the rows that hold each side's jump. */
  private final int choices;

  /** The rows of the laws that are not mass action, with one for each side. */
  private final Map<Node, Integer> otherLaws = new LinkedHashMap<>();

  TreeStep(
      JumpProcess process, PathFunctionals functionals, LaneRows rows, LaneFormulas lowerings) {
    super(process, functionals, rows, lowerings);
    tree = new LaneTrees(jumps, rows.lanes, rows.all.next(), rows.all.next());
    ones = rows.all.next();
    found = rows.all.next();
    choices = rows.all.next(sides);
    for (Jump jump : process.jumps()) {
      if (MassActionRate.of(jump.rate()).isEmpty()) {
        otherLaws.computeIfAbsent(jump.rate(), unused -> rows.all.next(sides));
      }
    }
    if (IntStream.range(0, functionals.terms().size()).anyMatch(this::isOfRate)) {
      rows.rateIntegrals = new RateIntegrals(rows, rates, jumps, this::jumpOfIntegrand);
    }
  }

  /** Whether a term's integrand is one of the rates in the tree. */
  private boolean isOfRate(int term) {
    return jumpOfIntegrand(term) >= 0;
  }

  /** Returns the jump whose rate is a term's integrand, or -1. */
  private int jumpOfIntegrand(int term) {
    int jump = rows.sides.get(0).integrands[term] - rates[0];
    return jump >= 0 && jump < jumps ? jump : -1;
  }

  /** Returns what makes a proposal, given how to cut code into passes. */
  List<NativePhase> propose(Function<Code, List<Pass>> splitter) {
    List<NativePhase> phases = new ArrayList<>(splitter.apply(otherLaws()));
    phases.add(
        new TreeUpdate(
            tree,
            found,
            Readers.ofJumps(process),
            process.jumps().stream().map(jump -> bySide(s -> law(jump.rate(), s))).toList(),
            bySide(s -> rates[s]),
            rows.rateIntegrals == null ? null : rows.rateIntegrals.rows));
    phases.addAll(Draws.passes());
    begin();
    for (int s = 0; s < sides; s++) {
      for (int i = 0; i < functionals.terms().size(); i++) {
        // The tree has filled the rates' rows, but does not see where a term is blind.
        if (!isOfRate(i) || rows.sides.get(s).blind[i] >= 0) {
          keepIntegrand(i, s, code.load(rates[s] + functionals.terms().get(i).jump()));
        }
      }
    }
    phases.addAll(splitter.apply(conclude(code.load(tree.totals()), zero)));
    return phases;
  }

  private Code otherLaws() {
    begin();
    code.store(ones, code.literal(1));
    otherLaws.forEach(
        (law, row) -> {
          for (int s = 0; s < sides; s++) {
            code.store(row + s, formulas.get(s).of(law));
          }
        });
    int watch = rows.watches;
    for (Jump jump : process.jumps()) {
      watch = addWatches(jump, watch);
    }
    raisePeaks();
    return code;
  }

  private Product law(Node rate, int s) {
    Integer row = otherLaws.get(rate);
    if (row != null) {
      return new Product(lowerings.constantIndex(Graph.ONE, s), row + s, ones);
    }
    MassActionRate law = MassActionRate.of(rate).orElseThrow();
    IntUnaryOperator factor =
        i -> i < law.factors().size() ? rows.sides.get(s).rowOf(law.factors().get(i)) : ones;
    return new Product(
        lowerings.constantIndex(law.constant(), s), factor.applyAsInt(0), factor.applyAsInt(1));
  }

  /** Returns what carries out a proposal, given how to cut code into passes. */
  List<NativePhase> fire(Function<Code, List<Pass>> splitter) {
    List<NativePhase> phases = new ArrayList<>();
    phases.add(
        new TreeSearch(
            tree, LaneRows.POINT, bySide(s -> rates[s]), bySide(s -> choices + s), found));
    begin();
    for (int s = 0; s < sides; s++) {
      integrate(rows.sides.get(s), term -> !isOfRate(term));
      if (hasQuotients()) {
        int height = rows.all.next();
        phases.add(new Gather(choices + s, List.of(new Gather.Copy(height, rates[s]))));
        Value number = code.apply(ADD, code.loadBits(choices + s), code.bits(FIRST_JUMP));
        addQuotients(s, code.apply(AS_REAL, number), code.load(height));
      }
    }
    phases.addAll(splitter.apply(code));
    phases.addAll(scatter(choices, splitter));
    return phases;
  }

  private <T> List<T> bySide(IntFunction<T> each) {
    return IntStream.range(0, sides).mapToObj(each).toList();
  }
}
