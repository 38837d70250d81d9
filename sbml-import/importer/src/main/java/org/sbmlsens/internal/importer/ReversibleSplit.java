package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.InitialValues;
import org.sbmlsens.internal.network.Variable;
import org.sbmlsens.internal.network.Variable.Role;

/** Turns the net rate of a reversible reaction into a forward and a backward channel. */
final class ReversibleSplit {
  private final OdeModel ode;
  private final ToDoubleFunction<Formula> atStart;
  private final List<Diagnostic> diagnostics;

  /** The extent of each rule with the rules that it uses written out; filled at first need. */
  private final Map<String, Extent> extents = new HashMap<>();

  private long allowance = Extent.MOST_TOTAL;

  ReversibleSplit(OdeModel ode, ToDoubleFunction<Formula> atStart, List<Diagnostic> diagnostics) {
    this.ode = ode;
    this.atStart = atStart;
    this.diagnostics = diagnostics;
  }

  /** Returns two channels whose difference is the law, or one if the law stays whole. */
  List<Channel> apply(OdeModel.Flux flux) {
    Set<String> lowered = new HashSet<>();
    Set<String> raised = new HashSet<>();
    List<Channel.Change> undoing = new ArrayList<>();
    for (Channel.Change change : flux.changes()) {
      (atStart.applyAsDouble(change.amount()) < 0 ? lowered : raised).add(change.species());
      undoing.add(new Channel.Change(change.species(), Stoichiometries.negative(change.amount())));
    }
    LawAlgebra algebra = new LawAlgebra(ode, mayOpenRules(flux), atStart);
    LawAlgebra.Difference parts = algebra.difference(flux.law(), lowered, raised);
    if (parts == null) {
      return whole(flux, "its law is not a difference");
    }
    for (String species : algebra.factors(parts.backward())) {
      if (lowered.contains(species)) {
        return whole(flux, "the negative part of its law is a multiple of the reactant " + species);
      }
    }
    String id = flux.id();
    diagnostics.add(
        Diagnostic.notice(
            "reversible-split",
            id,
            "Reaction " + id + " is split into a forward and a backward channel."));
    return List.of(
        new Channel(id, flux.name(), Channel.Part.FORWARD, parts.forward(), flux.changes()),
        new Channel(id, flux.name(), Channel.Part.BACKWARD, parts.backward(), undoing));
  }

  private List<Channel> whole(OdeModel.Flux flux, String why) {
    diagnostics.add(
        Diagnostic.notice(
            "reversible-whole",
            flux.id(),
            "Reaction " + flux.id() + " is marked reversible but stays one channel: " + why + "."));
    return List.of(flux.whole());
  }

  /** Rules that use rules can grow exponentially when written out, so measure them first. */
  private boolean mayOpenRules(OdeModel.Flux flux) {
    if (extents.isEmpty()) {
      for (Variable variable : InitialValues.order(ode.outline())) {
        if (variable.role() == Role.ASSIGNED) {
          extents.put(variable.id(), Extent.of(variable.value(), this::extent).named());
        }
      }
    }
    Extent extent = extent(flux.id());
    if (extent.isWithinLimits() && extent.size() <= allowance) {
      allowance -= extent.size();
      return true;
    }
    diagnostics.add(
        Diagnostic.warning(
            "rules-not-inlined",
            flux.id(),
            "The rules behind the law of "
                + flux.id()
                + " are too large to write out, so only the law itself is searched for a"
                + " backward part."));
    return false;
  }

  private Extent extent(String id) {
    return extents.getOrDefault(id, Extent.LEAF);
  }
}
