package org.sbmlsens.internal.network;

import org.jspecify.annotations.Nullable;

/**
 * Anything in a model that has an id and a value.
 *
 * <p>Formulas refer to its <em>state</em>, which starts at {@code value * scale}. For a species
 * that reactions change, the state is a count, the value is the amount or concentration that the
 * file gives, and the scale turns the one into the other.
 *
 * @param id unique in the network; {@code REACTION.ID} for a local parameter
 * @param name what the modeller calls it, or the empty string
 * @param kind what it is in SBML
 * @param role how it changes
 * @param value the initial value, in the file's units, which {@code --set} and {@code --parameter}
 *     move; if the role is {@link Role#ASSIGNED}, the rule, which holds at all times
 * @param scale the state for a value of one
 * @param rate the state's derivative by time if the role is {@link Role#CONTINUOUS}, else zero
 * @param reading what its id means in an observable: for a species, the amount in the model's units
 * @param concentration what {@code [id]} means in an observable, for a species that has one
 */
public record Variable(
    String id,
    String name,
    Kind kind,
    Role role,
    Formula value,
    Formula scale,
    Formula rate,
    Formula reading,
    @Nullable Formula concentration) {

  /** What a variable is in SBML. */
  public enum Kind {
    SPECIES,
    COMPARTMENT,
    PARAMETER,
    LOCAL_PARAMETER,
    STOICHIOMETRY,
    REACTION
  }

  /** How a variable changes. Events may set all but the first and the last. */
  public enum Role {
    /** Never. */
    CONSTANT,
    /** By the firing of channels. */
    COUNTED,
    /** By events alone. */
    DISCRETE,
    /** By a rate rule. */
    CONTINUOUS,
    /** It is a formula of others. */
    ASSIGNED
  }

  /** Returns a variable whose state is its value, with no rate rule. */
  public static Variable plain(String id, Kind kind, Role role, Formula value) {
    return new Variable(
        id, "", kind, role, value, Formula.of(1), Formula.of(0), Formula.of(id), null);
  }

  /** Returns the state at time zero, before rounding and events. */
  public Formula initialState() {
    return value.times(scale);
  }

  /** Whether it is a parameter that no rule or initial assignment computes from other values. */
  public boolean isFreeParameter() {
    return (kind == Kind.PARAMETER || kind == Kind.LOCAL_PARAMETER)
        && role != Role.ASSIGNED
        && value.references().isEmpty();
  }
}
