package org.sbmlsens.internal.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.folder.Answer;
import org.sbmlsens.internal.folder.Folder;
import org.sbmlsens.internal.worker.Assignment;
import org.sbmlsens.internal.worker.Jvm;
import org.sbmlsens.internal.worker.WorkerPool;

/**
 * One model of a batch, on an executor. It runs in a worker process, as on one machine, so a model
 * that hangs or fills the heap costs the executor nothing.
 *
 * @param name the model's own among the files
 * @param files the model and its submodels, by relative path
 */
record ModelTask(
    Assignment assignment, String name, Broadcast<Map<String, byte[]>> files, long heapMegabytes)
    implements Serializable {

  /** Lasts as long as the executor; its processes end by themselves when that has gone. */
  private static @Nullable WorkerPool workers;

  Answer run() throws IOException {
    // In the executor's own folder, so that what a killed one leaves goes with the rest of it.
    Path home = Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize();
    Path folder = Files.createTempDirectory(home, "sbmlsens-");
    try {
      for (Map.Entry<String, byte[]> file : files.value().entrySet()) {
        Path path = Folder.below(folder, file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
      Assignment here =
          new Assignment(
                  assignment.name(),
                  Folder.below(folder, name).toUri(),
                  assignment.question(),
                  assignment.isTimeFixed())
              .onThreads(TaskContext.get().cpus());
      return workers(heapMegabytes).run(here);
    } finally {
      delete(folder);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  static synchronized void stopWorkers() {
    if (workers != null) {
      workers.close();
      workers = null;
    }
  }

  private static synchronized WorkerPool workers(long heapMegabytes) {
    if (workers == null) {
      List<String> options =
          List.of(
              "-Xmx" + heapMegabytes + "m",
              "-XX:+UseSerialGC",
              "-Dsbmlsens.native=true",
              "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
      workers = new WorkerPool(new Jvm(classPath(), options, List.of()));
    }
    return workers;
  }

  /** Returns our jar and those of --jars, which Spark loads apart from its own. */
  private static String classPath() {
    if (!(ModelTask.class.getClassLoader() instanceof URLClassLoader loader)) {
      return System.getProperty("java.class.path");
    }
    return Arrays.stream(loader.getURLs())
        .map(jar -> Path.of(URI.create(jar.toString())).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
