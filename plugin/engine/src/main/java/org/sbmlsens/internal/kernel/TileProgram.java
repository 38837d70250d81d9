package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Template.COLUMNS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Opcode;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Scheduler;
import org.sbmlsens.internal.code.TableCode;
import org.sbmlsens.internal.code.Template;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * A process as tables for a tile: sixteen single paths, or eight pairs with the upper paths in the
 * left half of each row and the lower paths in the right. It serves all parameters and threads.
 */
final class TileProgram {
  /** Vector code finds the group of this many jumps that the point is in. */
  static final int GROUP = 4;

  /** How far to the right of an upper path its lower path is. */
  static final int HALF = COLUMNS / 2;

  /** In rates; scalar code computes this many in about a twentieth of a second. */
  private static final long WORK_BEFORE_VECTORS = 5_000_000;

  private static final double SECONDS_FOR_VECTORS = 1;

  final JumpProcess process;
  final LaneRows rows;
  final LaneFormulas formulas;
  final Scheduler scheduler;
  final Tape constants;
  final TileJumps jumps;

  /** The jumps, filled up to whole groups with at least one that does nothing. */
  final int paddedJumps;

  /** The first of the jumps' rates. */
  final int rates;

  /** The first of the jumps' edges, where their strips end. The row before it holds zero. */
  final int edges;

  /** Computes the rates, and the time and the point of the next firing. */
  final TableCode propose = new TableCode();

  /** Finds the point's group, and the wait. */
  final TableCode search = new TableCode();

  /** Adds the wait to the integrals. */
  final TableCode integrate = new TableCode();

  /** The row of each distinct integrand, and of its integral. */
  private final Map<Integer, Integer> integrals = new LinkedHashMap<>();

  private final AtomicLong scalarWork = new AtomicLong();

  TileProgram(JumpProcess process, PathFunctionals functionals, int sides) {
    this.process = process;
    rows = LaneRows.ofTile(process, functionals, sides);
    formulas =
        new LaneFormulas(StepFormulas.of(process, functionals), rows, rows.sides.subList(0, 1));
    scheduler = new Scheduler(rows.all);
    paddedJumps = (process.jumps().size() / GROUP + 1) * GROUP;
    rates = rows.all.next(paddedJumps);
    edges = rows.all.next(1 + paddedJumps) + 1;
    addFixed(TileTemplates.UNIFORMS);
    addFixed(TileTemplates.REDUCTION);
    addFixed(TileTemplates.LOGARITHM);
    scheduler.add(rates(functionals), propose);
    addEdges(sides == 2);
    addFixed(TileTemplates.PROPOSAL);
    addSearch(sides == 2);
    addIntegrals(sides == 2);
    scheduler.add(StepCode.clamps(process, rows.sides.subList(0, 1)), integrate);
    jumps = new TileJumps(this, functionals);
    constants = formulas.constantTape();
  }

  /** Counts work that ran on scalar code, and asks for vector code once that seems to pay. */
  void noteScalarWork(int work, double secondsLeft) {
    if (scalarWork.addAndGet(work) > WORK_BEFORE_VECTORS || secondsLeft > SECONDS_FOR_VECTORS) {
      List.of(propose, search, integrate).forEach(TableCode::warmUp);
    }
  }

  @Override
  public String toString() {
    return Pass.listing(formulas.callPasses) + propose + search + integrate;
  }

  private Code rates(PathFunctionals functionals) {
    Code code = new Code();
    Lowering lowering = formulas.lowering(code, 0);
    LaneRows.Side side = rows.sides.get(0);
    Map<Node, Integer> kept = new LinkedHashMap<>();
    int watch = rows.watches;
    for (int k = 0; k < process.jumps().size(); k++) {
      JumpProcess.Jump jump = process.jumps().get(k);
      code.store(rates + k, lowering.of(jump.rate()));
      kept.putIfAbsent(jump.rate(), rates + k);
      for (JumpProcess.Watch each : jump.watches()) {
        code.store(watch, code.apply(Opcode.ADD, code.load(watch), lowering.of(each.size())));
        watch++;
      }
    }
    for (int i = 0; i < functionals.terms().size(); i++) {
      PathFunctionals.Term term = functionals.terms().get(i);
      Value integrand = lowering.of(term.integrand());
      if (!kept.containsKey(term.integrand())) {
        kept.put(term.integrand(), rows.all.next());
        code.store(rows.all.count() - 1, integrand);
      }
      side.integrands[i] = kept.getOrDefault(term.integrand(), LaneRows.ZERO);
      side.integrals[i] = integrals.computeIfAbsent(side.integrands[i], unused -> rows.all.next());
      side.levels[i] = term.countsFirings() ? rows.all.next() : LaneRows.ZERO;
      Node rate = process.jumps().get(term.jump()).rate();
      if (term.countsFirings() && !rate.equals(term.integrand())) {
        side.blind[i] = rows.all.next();
        StepCode.addBlind(code, side.blind[i], lowering.of(rate), integrand);
      }
    }
    StepCode.raisePeaks(code, process, side, lowering);
    if (rows.alarms.length > 0) {
      StepCode.alarm(code, process, rows, List.of(lowering));
    }
    return code;
  }

  private void addFixed(Template template) {
    propose.add(template, IntStream.range(0, template.rows()).mapToObj(TileProgram::at).toList());
  }

  private void addEdges(boolean isPair) {
    List<Integer> table = new ArrayList<>(List.of(at(LaneRows.TOTAL)));
    if (isPair) {
      table.add(at(LaneRows.LOWER_TOTAL));
    }
    for (int k = 0; k < process.jumps().size(); k++) {
      table.add(at(rates + k));
      if (isPair) {
        table.add(at(rates + k) + HALF);
      }
      table.add(at(edges + k));
    }
    propose.add(isPair ? TileTemplates.PAIR_EDGES : TileTemplates.EDGES, table);
  }

  private void addSearch(boolean isPair) {
    List<Integer> table = new ArrayList<>(List.of(at(LaneRows.POINT), at(LaneRows.BEYOND)));
    for (int next = GROUP; next < paddedJumps; next += GROUP) {
      table.add(at(edges + next - 1));
    }
    search.add(isPair ? TileTemplates.PAIR_SEARCH : TileTemplates.SEARCH, table);
  }

  private void addIntegrals(boolean isPair) {
    List<Integer> waits = new ArrayList<>();
    for (int half = 0; !integrals.isEmpty() && half < rows.lanes; half += HALF) {
      int wait = at(LaneRows.WAIT) + half;
      waits.addAll(
          List.of(
              at(LaneRows.TIME) + half,
              at(LaneRows.NEXT) + half,
              wait,
              isPair ? wait + HALF : wait));
    }
    search.add(TileTemplates.WAITS, waits);
    List<Integer> table = new ArrayList<>(List.of(at(LaneRows.WAIT)));
    integrals.forEach((integrand, integral) -> table.addAll(List.of(at(integrand), at(integral))));
    integrate.add(TileTemplates.INTEGRALS, table);
  }

  static int at(int row) {
    return row * COLUMNS;
  }
}
