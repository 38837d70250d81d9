package org.sbmlsens.spi;

/**
 * A way to estimate a sensitivity, chosen by name with {@code --method}. To add one, implement
 * {@link Coupling}.
 */
public interface Method {
  /** Returns the name by which users choose it. */
  String name();

  /** Returns one line for the help text. */
  String description();
}
