package org.sbmlsens.internal.folder;

import java.io.Serializable;
import java.util.Map;

/**
 * All that one model adds to a batch's folder.
 *
 * @param outputs the contents of its files
 * @param neighbours the files beside it that it asked for, by relative path; empty if missing
 */
public record Answer(Outcome outcome, Map<Output, byte[]> outputs, Map<String, byte[]> neighbours)
    implements Serializable {

  /** Returns an answer without results. */
  public static Answer of(Outcome outcome) {
    return new Answer(outcome, Map.of(), Map.of());
  }
}
