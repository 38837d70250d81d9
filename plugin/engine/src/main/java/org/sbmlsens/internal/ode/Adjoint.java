package org.sbmlsens.internal.ode;

import java.util.List;

/**
 * How some cells answer to a change of the state at an earlier time, for each slice of time. For an
 * observable that is one comparison, it is the answer of the difference of the two sides.
 *
 * @param variables the ids of the variables that change along a path
 * @param states by slice and variable: the state in the middle of the slice, as a count for a
 *     species that reactions change
 * @param starts the same at the start of the slice, after the events of that moment
 * @param responses by cell, slice and variable: the derivative of the observable by the state,
 *     averaged over the slice; a cell has only the slices that end by its time
 */
public record Adjoint(
    List<String> variables, double[][] states, double[][] starts, double[][][] responses) {}
