package org.sbmlsens.internal.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Takes over Ctrl-C until it is closed. A shutdown hook could neither tell Ctrl-C from a kill, nor
 * hear a second one. The JDK's class for signals is reached by reflection, since a runtime may lack
 * it and javac's warning about it cannot be suppressed.
 */
final class InterruptHandler implements AutoCloseable {
  private final @Nullable Object former;

  InterruptHandler(Runnable action) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(action, arguments);
          }
          action.run();
          return null;
        };
    former = install(handler);
  }

  @Override
  public void close() {
    if (former != null) {
      install(former);
    }
  }

  /** Takes a handler of the JDK's or a stand-in for one, and returns the one that it replaces. */
  private static @Nullable Object install(Object handler) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> type = Class.forName("sun.misc.SignalHandler");
      Object typed =
          handler instanceof InvocationHandler standIn
              ? Proxy.newProxyInstance(
                  InterruptHandler.class.getClassLoader(), new Class<?>[] {type}, standIn)
              : handler;
      return signal
          .getMethod("handle", signal, type)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), typed);
    } catch (ReflectiveOperationException e) {
      // As under -Xrs. Ctrl-C then ends the process as usual.
      return null;
    }
  }
}
