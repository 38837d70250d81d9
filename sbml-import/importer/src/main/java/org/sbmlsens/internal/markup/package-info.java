/**
 * SBML as a light tree of elements, before JSBML sees it.
 *
 * <p>JSBML logs what it cannot read and carries on, so a misspelt element or a malformed number
 * would become a different model. It also spends most of its time on notes and annotations. The
 * classes here keep only what the mathematics needs, refuse what is wrong with its line, and put
 * the rest in the one form that JSBML reads faithfully.
 */
package org.sbmlsens.internal.markup;
