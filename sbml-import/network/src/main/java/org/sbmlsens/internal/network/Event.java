package org.sbmlsens.internal.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An SBML event.
 *
 * @param id its id, or a label made up for one that has none
 * @param trigger the event is triggered when this turns from false to true
 * @param initialValue the trigger's value just before time zero
 * @param persistent whether it still executes if the trigger turns false first
 * @param useValuesFromTriggerTime whether the assigned values are computed when it is triggered
 * @param delay the time from trigger to execution
 * @param priority of simultaneous events the highest goes first, and ties are drawn at random
 * @param assignments what it sets, all at once
 */
public record Event(
    String id,
    Formula trigger,
    boolean initialValue,
    boolean persistent,
    boolean useValuesFromTriggerTime,
    Formula delay,
    @Nullable Formula priority,
    List<Assignment> assignments) {
  public Event {
    assignments = List.copyOf(assignments);
  }

  /**
   * Sets a variable's state to {@code value * scale}. The scale is always computed at execution,
   * before any of the event's assignments takes effect.
   */
  public record Assignment(String variable, Formula value, Formula scale) {}
}
