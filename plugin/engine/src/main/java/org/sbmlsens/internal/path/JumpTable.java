package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.path.Routines.Routine;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.JumpProcess.Step;
import org.sbmlsens.internal.process.MassActionRate;
import org.sbmlsens.internal.process.PathFunctionals;

/** The jumps of a process as flat arrays, with the graph of which rates read which counts. */
final class JumpTable {
  /** In {@link #massAction}: the constant of a rate that has a routine instead. */
  static final int GENERAL = -1;

  final int count;

  /** The number of jumps whose rates do not drift; they are the first. */
  final int steady;

  /** The slot of the first rate; the others follow. */
  final int rates;

  /** A slot that always holds 1. */
  final int one;

  /** Three numbers for each jump with a {@link MassActionRate}: its constant and two slots. */
  final int[] massAction;

  final @Nullable Routine[] routines;

  /** Where each jump's steps and watches begin; they end where the next jump's begin. */
  final int[] firstStep;

  final int[] firstWatch;
  final int[][] termsOf;

  /** For each jump, those of its terms that its firings add to. */
  final int[][] countersOf;

  /** For each jump, those of its terms that catch up when its rate changes. */
  final int[][] catchingUp;

  /** The terms that the integrator moves instead. */
  final int[] integratedTerms;

  final int[] stepSpecies;

  /** A constant's index, or the complement of a slot that the jump's routine fills. */
  final int[] stepAmounts;

  final int watches;
  final int[] integrands;

  /** For the slot of each count, the jumps whose rates read it. */
  final int[][] readers;

  /** The routines of the {@link SharedTerms}, in order. */
  final Routine[] shared;

  /** For the slot of each count, the shared terms that read it, in order. */
  final int[][] sharedReaders;

  /** Whether a jump changes a count that a trigger, a switch or a peak reads. */
  final boolean[] alarms;

  /** Whether a jump's routine must run as it fires, for an amount or a watch that moves. */
  final boolean[] isUneven;

  private final JumpProcess process;
  private final PathFunctionals functionals;

  JumpTable(JumpProcess process, PathFunctionals functionals, Routines code) {
    this.process = process;
    this.functionals = functionals;
    count = process.jumps().size();
    steady = process.steadyJumps();
    one = code.slots.next();
    rates = code.slots.next(count);
    massAction = new int[3 * count];
    routines = new Routine[count];
    firstStep = new int[count + 1];
    firstWatch = new int[count + 1];
    for (int k = 0; k < count; k++) {
      firstStep[k + 1] = firstStep[k] + process.jumps().get(k).steps().size();
      firstWatch[k + 1] = firstWatch[k] + process.jumps().get(k).watches().size();
    }
    watches = code.slots.next(firstWatch[count]);
    stepSpecies = new int[firstStep[count]];
    stepAmounts = new int[firstStep[count]];
    integrands = new int[functionals.terms().size()];
    alarms = new boolean[count];
    isUneven = new boolean[count];
    List<List<Integer>> terms = lists(count);
    for (int i = 0; i < integrands.length; i++) {
      terms.get(functionals.terms().get(i).jump()).add(i);
    }
    termsOf = arrays(terms);
    IntPredicate isIntegrated = integrated(process.drifts());
    integratedTerms = IntStream.range(0, integrands.length).filter(isIntegrated).toArray();
    catchingUp =
        Arrays.stream(termsOf)
            .map(ofJump -> Arrays.stream(ofJump).filter(isIntegrated.negate()).toArray())
            .toArray(int[][]::new);
    terms.forEach(ofJump -> ofJump.removeIf(i -> !functionals.terms().get(i).countsFirings()));
    countersOf = arrays(terms);
    List<Node> sharedTerms = List.copyOf(SharedTerms.in(allFormulas()));
    shared = sharedTerms.stream().map(code::keep).toArray(Routine[]::new);
    sharedReaders = readers(sharedTerms.stream().map(List::of).toList());
    Set<Node> watched = watchedCounts(process);
    List<List<Node>> formulas = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      formulas.add(compile(k, watched, code));
    }
    readers = readers(formulas);
  }

  /**
   * Only an integrand that drifts needs the integrator. Without a guide it takes the others too,
   * since their rounding is part of the numbers that a seed gives.
   */
  private IntPredicate integrated(boolean drifts) {
    return term ->
        drifts && (!functionals.isGuided() || functionals.terms().get(term).integrand().drifts());
  }

  private List<Node> allFormulas() {
    List<Node> formulas = new ArrayList<>();
    for (Jump jump : process.jumps()) {
      formulas.add(jump.rate());
      jump.watches().forEach(watch -> formulas.add(watch.size()));
    }
    for (PathFunctionals.Term term : functionals.terms()) {
      if (!term.integrand().equals(process.jumps().get(term.jump()).rate())) {
        formulas.add(term.integrand());
      }
    }
    process.integrated().forEach(rule -> formulas.add(rule.rate()));
    return formulas;
  }

  /** Returns, for each slot of the state, the positions of the groups of formulas that read it. */
  private int[][] readers(List<List<Node>> groups) {
    List<List<Integer>> readersOfSlot = lists(process.slots());
    for (int i = 0; i < groups.size(); i++) {
      for (Node variable : Tape.variablesOf(groups.get(i))) {
        readersOfSlot.get(variable.index()).add(i);
      }
    }
    return arrays(readersOfSlot);
  }

  /** Adds the rates and integrands that drift, with their slots. */
  void addDrifting(List<Node> formulas, List<Integer> targets) {
    for (int k = steady; k < count; k++) {
      addRateAndIntegrands(k, formulas, targets);
    }
  }

  private void addRateAndIntegrands(int k, List<Node> formulas, List<Integer> targets) {
    formulas.add(process.jumps().get(k).rate());
    targets.add(rates + k);
    for (int term : termsOf[k]) {
      if (!targets.contains(integrands[term])) {
        formulas.add(functionals.terms().get(term).integrand());
        targets.add(integrands[term]);
      }
    }
  }

  /** Fills in one jump, and returns the formulas that must be computed again when they change. */
  private List<Node> compile(int k, Set<Node> watched, Routines code) {
    Jump jump = process.jumps().get(k);
    List<Node> formulas = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    Map<Node, Integer> slotOf = new HashMap<>(Map.of(jump.rate(), rates + k));
    for (int term : termsOf[k]) {
      integrands[term] =
          slotOf.computeIfAbsent(
              functionals.terms().get(term).integrand(), unused -> code.slots.next());
    }
    addRateAndIntegrands(k, formulas, targets);
    for (int i = 0; i < jump.watches().size(); i++) {
      formulas.add(jump.watches().get(i).size());
      targets.add(watches + firstWatch[k] + i);
      isUneven[k] |= jump.rate().drifts();
    }
    for (int i = 0; i < jump.steps().size(); i++) {
      Step step = jump.steps().get(i);
      stepSpecies[firstStep[k] + i] = step.species().index();
      alarms[k] |= watched.contains(step.species());
      if (step.amount().isFixed()) {
        stepAmounts[firstStep[k] + i] = code.constants.indexOf(step.amount());
      } else {
        formulas.add(step.amount());
        targets.add(code.slots.next());
        stepAmounts[firstStep[k] + i] = ~targets.get(targets.size() - 1);
        isUneven[k] = true;
      }
    }
    Optional<MassActionRate> product = MassActionRate.of(jump.rate());
    if (formulas.size() == 1 && product.isPresent()) {
      tabulate(k, product.get(), code);
    } else {
      massAction[3 * k] = GENERAL;
      routines[k] = code.add(formulas, targets);
    }
    return formulas;
  }

  private void tabulate(int k, MassActionRate rate, Routines code) {
    massAction[3 * k] = code.constants.indexOf(rate.constant());
    for (int i = 0; i < 2; i++) {
      massAction[3 * k + 1 + i] = i < rate.factors().size() ? rate.factors().get(i).index() : one;
    }
  }

  private static Set<Node> watchedCounts(JumpProcess process) {
    List<Node> conditions = new ArrayList<>();
    process.actions().forEach(action -> conditions.add(action.trigger()));
    process.switches().forEach(each -> conditions.add(each.argument()));
    process.peaks().forEach(peak -> conditions.add(peak.argument()));
    return new HashSet<>(Tape.variablesOf(conditions));
  }

  private static List<List<Integer>> lists(int count) {
    List<List<Integer>> lists = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lists.add(new ArrayList<>());
    }
    return lists;
  }

  private static int[][] arrays(List<List<Integer>> lists) {
    int[][] arrays = new int[lists.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = new int[lists.get(i).size()];
      Arrays.setAll(arrays[i], lists.get(i)::get);
    }
    return arrays;
  }
}
