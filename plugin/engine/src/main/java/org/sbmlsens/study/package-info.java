/**
 * Questions and their answers. All are immutable, and safe to share between threads.
 *
 * <p>The result records are to be read, not constructed or deconstructed by a pattern: a later
 * version may add components to them, and constants to the enums. Their accessors stay.
 */
package org.sbmlsens.study;
