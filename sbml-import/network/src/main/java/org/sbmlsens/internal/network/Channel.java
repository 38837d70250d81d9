package org.sbmlsens.internal.network;

import java.util.List;

/**
 * One way in which the counts jump: a reaction, or one direction of a reversible one.
 *
 * @param reaction the reaction's id
 * @param name the reaction's name, or the empty string
 * @param part which part of the reaction's law this is
 * @param propensity firings per unit of time; where it is negative, the channel fires backwards
 * @param changes the net change of each counted species in one firing, each species at most once
 */
public record Channel(
    String reaction, String name, Part part, Formula propensity, List<Change> changes) {
  public Channel {
    changes = List.copyOf(changes);
  }

  /** Which part of a kinetic law a channel carries. */
  public enum Part {
    WHOLE,
    FORWARD,
    BACKWARD
  }

  /** What a firing adds to the count of a species, conversion factors included. */
  public record Change(String species, Formula amount) {}
}
