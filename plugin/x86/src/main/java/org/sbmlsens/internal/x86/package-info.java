/** Machine code for x86-64 with AVX2: writing it, and calling it from Java on Linux. */
package org.sbmlsens.internal.x86;
