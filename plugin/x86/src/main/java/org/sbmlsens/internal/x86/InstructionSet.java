package org.sbmlsens.internal.x86;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The kinds of vector instruction that code can be written in. Both give the same bits. */
public enum InstructionSet {
  AVX2(4, 16),
  AVX512(8, 32);

  private static final List<InstructionSet> AVAILABLE =
      allowed(System.getProperty("sbmlsens.native", "false"));

  /** The doubles in a vector. */
  public final int width;

  final int registers;

  InstructionSet(int width, int registers) {
    this.width = width;
    this.registers = registers;
  }

  /**
   * Returns those that this machine has, the widest first, as far as {@code -Dsbmlsens.native}
   * allows: it is {@code true}, {@code avx2} or, by default, {@code false}.
   */
  public static List<InstructionSet> available() {
    return AVAILABLE;
  }

  private static List<InstructionSet> allowed(String setting) {
    boolean allowsAll = setting.equalsIgnoreCase("true");
    List<String> flags = allowsAll || setting.equalsIgnoreCase("avx2") ? cpuFlags() : List.of();
    if (allowsAll && flags.containsAll(List.of("avx2", "avx512f", "avx512dq"))) {
      return List.of(AVX512, AVX2);
    }
    return flags.contains("avx2") ? List.of(AVX2) : List.of();
  }

  private static List<String> cpuFlags() {
    if (!"Linux".equals(System.getProperty("os.name"))
        || !"amd64".equals(System.getProperty("os.arch"))) {
      return List.of();
    }
    try (BufferedReader lines = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      String line = lines.readLine();
      while (line != null && !line.startsWith("flags")) {
        line = lines.readLine();
      }
      return line == null ? List.of() : List.of(line.split(" "));
    } catch (IOException | SecurityException unknown) {
      return List.of();
    }
  }
}
