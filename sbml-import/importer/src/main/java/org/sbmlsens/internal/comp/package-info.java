/**
 * Flattens a model that uses SBML's Hierarchical Model Composition package, Version 1.
 *
 * <p>{@code Catalog} finds the definitions, {@code Instance} is one use of a definition, {@code
 * Wiring} applies deletions and replacements, and {@code Flattener} copies what is left, with
 * formulas rewritten by {@code Formulas}.
 */
package org.sbmlsens.internal.comp;
