package org.sbmlsens.internal.kernel;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.VectorSupport;

/**
 * Finds where cache lines begin in an array. A vector that straddles two lines takes twice as long
 * to load or store, and Java aligns arrays to only eight bytes.
 *
 * <p>This reads a reference as a number, which needs the same access to the JDK as loading the
 * Vector API quietly does. Without it, or if the guess is wrong, only speed is lost.
 */
final class CacheLines {
  private static final int BYTES = 64;
  private static final @Nullable CacheLines FOUND = find();

  private final Object unsafe;
  private final Method getInt;
  private final long firstReference;
  private final long firstDouble;
  private final int shift;

  private CacheLines() throws ReflectiveOperationException {
    VectorSupport.modules()
        .getMethod("addExportsToAllUnnamed", Module.class, String.class)
        .invoke(null, Object.class.getModule(), "jdk.internal.misc");
    Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
    unsafe = type.getMethod("getUnsafe").invoke(null);
    getInt = type.getMethod("getInt", Object.class, long.class);
    firstReference = type.getField("ARRAY_OBJECT_BASE_OFFSET").getLong(null);
    firstDouble = type.getField("ARRAY_DOUBLE_BASE_OFFSET").getLong(null);
    // A reference counts bytes or words. If it counts bytes, its three lowest bits are never set.
    int seen = 0;
    for (int length = 0; length < 16; length++) {
      seen |= referenceTo(new double[length]);
    }
    shift = seen % 8 == 0 ? 0 : 3;
  }

  /** Returns the index of the first element that starts a line, or zero if that is not known. */
  static int firstIn(double[] array) {
    try {
      return FOUND == null ? 0 : Math.floorMod(-FOUND.addressOf(array), BYTES) / Double.BYTES;
    } catch (ReflectiveOperationException unavailable) {
      return 0;
    }
  }

  private long addressOf(double[] array) throws ReflectiveOperationException {
    return ((long) referenceTo(array) << shift) + firstDouble;
  }

  private int referenceTo(Object object) throws ReflectiveOperationException {
    return (Integer) getInt.invoke(unsafe, new Object[] {object}, firstReference);
  }

  private static @Nullable CacheLines find() {
    try {
      return new CacheLines();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return null;
    }
  }
}
