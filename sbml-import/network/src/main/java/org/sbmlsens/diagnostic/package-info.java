/**
 * Notices, warnings and refusals. A program should tell them apart by their codes, which never
 * change; the messages are for people, and may be reworded. A diagnostic is to be read, not
 * constructed: a later version may add components to it.
 */
package org.sbmlsens.diagnostic;
