package org.sbmlsens.internal.x86;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Loads machine code as any JNI library is loaded: from a temporary file, which is deleted at once.
 * Each function has its own class loader, so the JVM unloads the library with the function.
 */
public final class NativeLoader extends ClassLoader {
  private static final Class<JniFunction> TEMPLATE = JniFunction.class;
  private static final boolean IS_SUPPORTED = Boolean.getBoolean("sbmlsens.native") && hasAvx2();

  private NativeLoader() {
    super(TEMPLATE.getClassLoader());
  }

  /** Whether this machine can run the code, and {@code -Dsbmlsens.native=true} asks for it. */
  public static boolean isSupported() {
    return IS_SUPPORTED;
  }

  /**
   * Returns a function with the body that the caller writes. There is none if it is not supported,
   * or if the folder for temporary files is full, read-only or mounted {@code noexec}.
   */
  public static Optional<NativeFunction> load(Consumer<Assembler> body) {
    if (!IS_SUPPORTED) {
      return Optional.empty();
    }
    String symbol = "Java_" + TEMPLATE.getName().replace('.', '_') + "_call";
    byte[] library = SharedObject.of(symbol, JniFrame.around(body));
    try {
      Path file = Files.createTempFile("sbmlsens-", ".so").toAbsolutePath();
      try {
        Files.write(file, library);
        return Optional.of(new NativeLoader().bind(file));
      } finally {
        Files.delete(file);
      }
    } catch (IOException | ReflectiveOperationException | SecurityException unavailable) {
      return Optional.empty();
    }
  }

  private NativeFunction bind(Path library) throws IOException, ReflectiveOperationException {
    try (InputStream in = TEMPLATE.getResourceAsStream(TEMPLATE.getSimpleName() + ".class")) {
      byte[] bytes = Objects.requireNonNull(in).readAllBytes();
      return defineClass(TEMPLATE.getName(), bytes, 0, bytes.length)
          .asSubclass(NativeFunction.class)
          .getConstructor(String.class)
          .newInstance(library.toString());
    }
  }

  private static boolean hasAvx2() {
    if (!"Linux".equals(System.getProperty("os.name"))
        || !"amd64".equals(System.getProperty("os.arch"))) {
      return false;
    }
    try (BufferedReader lines = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      String line = lines.readLine();
      while (line != null && !line.startsWith("flags")) {
        line = lines.readLine();
      }
      return line != null && List.of(line.split(" ")).contains("avx2");
    } catch (IOException | SecurityException unknown) {
      return false;
    }
  }
}
