package org.sbmlsens.internal.x86;

/**
 * A function in a library of its own. The JVM binds a native method once for each class, so {@link
 * NativeLoader} defines this class anew for every function.
 */
public final class JniFunction implements NativeFunction {
  public JniFunction(String library) {
    System.load(library);
  }

  @Override
  public native long call(double[] array, long first, long second, long third, long fourth);
}
