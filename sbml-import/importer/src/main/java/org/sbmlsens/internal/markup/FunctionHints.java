package org.sbmlsens.internal.markup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The only annotations that change the mathematics: those that say that a function stands for a
 * symbol such as rateOf, or for a random draw. The tree keeps them as attributes of the function.
 */
public final class FunctionHints {
  /** The names of the annotations, each of which has a URL as its {@code definition}. */
  public static final List<String> NAMES = List.of("symbols", "distribution");

  private FunctionHints() {}

  /** Keeps a top-level element of a function's annotation, if it is a hint. */
  public static void note(Element function, String name, @Nullable String definition) {
    if (NAMES.contains(name)) {
      function.set(name, definition == null || definition.isBlank() ? "unknown" : definition);
    }
  }

  /** Returns whether a function stands for rateOf, as COPASI and libSBML write it. */
  public static boolean isRateOf(Element function) {
    return function.get("symbols", "").endsWith("/Derivative");
  }
}
