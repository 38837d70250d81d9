package org.sbmlsens.internal.x86;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Loads machine code as any JNI library is loaded: from a temporary file, which is deleted at once.
 * Each function has its own class loader, so the JVM unloads the library with the function.
 */
public final class NativeLoader extends ClassLoader {
  private static final Class<JniFunction> TEMPLATE = JniFunction.class;

  private NativeLoader() {
    super(TEMPLATE.getClassLoader());
  }

  /**
   * Returns a function with the body that the caller writes. There is none if the set is not
   * available, or if the folder for temporary files is full, read-only or mounted {@code noexec}.
   */
  public static Optional<NativeFunction> load(InstructionSet set, Consumer<Assembler> body) {
    if (!InstructionSet.available().contains(set)) {
      return Optional.empty();
    }
    String symbol = "Java_" + TEMPLATE.getName().replace('.', '_') + "_call";
    byte[] library = SharedObject.of(symbol, JniFrame.around(set, body));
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
}
