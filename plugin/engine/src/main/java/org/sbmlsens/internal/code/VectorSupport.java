package org.sbmlsens.internal.code;

/** Finds the Vector API, which the JVM does not load by itself while it is incubating. */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  /** Zero until it is asked for, since loading the API takes a while. */
  private static volatile int width;

  private VectorSupport() {}

  /** Returns the number of doubles in a vector, or 1 if there are no vectors to be had. */
  public static int width() {
    if (width == 0) {
      load();
    }
    return width;
  }

  /** Whether the price of loading the API has been paid. */
  public static boolean isLoaded() {
    return width > 0;
  }

  private static synchronized void load() {
    width = width > 0 ? width : findWidth();
  }

  /** Returns the JDK's own means of changing modules, if the manifest's Add-Exports allows it. */
  public static Class<?> modules() throws ClassNotFoundException {
    return Class.forName("jdk.internal.module.Modules");
  }

  private static int findWidth() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // Unlike --add-modules this prints no warning. It needs the manifest's Add-Exports.
        modules().getMethod("loadModule", String.class).invoke(null, MODULE);
      }
      Object species =
          Class.forName(MODULE + ".LongVector").getField("SPECIES_PREFERRED").get(null);
      int length =
          (Integer) Class.forName(MODULE + ".VectorSpecies").getMethod("length").invoke(species);
      return Math.min(8, Integer.highestOneBit(length));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return 1;
    }
  }
}
