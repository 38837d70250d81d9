package org.sbmlsens.internal.worker;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How to start a worker.
 *
 * @param options those of the JVM
 * @param plugins the URLs of jars that add simulators and methods
 */
public record Jvm(String classPath, List<String> options, List<String> plugins) {
  private static final long LEAST_HEAP = 512L << 20;
  private static final double SHARE_OF_MEMORY = 0.6;

  /** What two processes cannot share: a port, or a file that they write. */
  private static final Pattern PRIVATE =
      Pattern.compile(
          "(-agentlib|-Xrunjdwp|-javaagent|-Dcom\\.sun\\.management|-Xlog:.*file=|-Xloggc"
              + "|-XX:(ArchiveClassesAtExit|DumpLoadedClassList|StartFlightRecording)).*");

  /** Returns a JVM like this one, with the jars of plugins, for one of so many processes. */
  public static Jvm likeThisOne(List<File> plugins, int processes) {
    List<String> options =
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    options.removeIf(option -> PRIVATE.matcher(option).matches());
    if (options.stream().noneMatch(option -> option.matches("-Xmx.*|-XX:Max(RAM|HeapSize).*"))) {
      // By default each would feel free to take a quarter of the machine.
      long memory =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
      long share = Math.max(LEAST_HEAP, (long) (SHARE_OF_MEMORY * memory / processes));
      options.add("-Xmx" + (Math.min(share, Runtime.getRuntime().maxMemory()) >> 20) + "m");
      options.add("-XX:InitialRAMPercentage=" + Math.min(1.5, 10.0 / processes));
    }
    return new Jvm(
        System.getProperty("java.class.path"),
        options,
        plugins.stream().map(jar -> jar.toURI().toString()).toList());
  }

  ProcessBuilder builder() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    if (Runtime.version().feature() >= 22) {
      // Loading machine code would print a warning. Java 17 starts more slowly with this option.
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.addAll(
        List.of(
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+ErrorFileToStderr",
            "-XX:-CreateCoredumpOnCrash",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            "-cp",
            classPath,
            WorkerMain.class.getName()));
    command.addAll(plugins);
    ProcessBuilder builder = new ProcessBuilder(command);
    // What these said is among the options already.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    return builder;
  }
}
