package org.sbmlsens.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * A Spark job with one task for each item, whose results can be taken as they come. Spark repeats a
 * task whose executor is lost, and reports each result exactly once.
 */
final class Tasks<R> {
  private final List<CompletableFuture<R>> results;
  private final SimpleFutureAction<BoxedUnit> job;

  /** Submits the job, and returns at once. */
  <T> Tasks(JavaSparkContext spark, List<T> items, Function<T, R> work) {
    results = items.stream().map(item -> new CompletableFuture<R>()).toList();
    List<Object> partitions = IntStream.range(0, items.size()).<Object>mapToObj(i -> i).toList();
    job =
        spark
            .sc()
            .<R, R, BoxedUnit>submitJob(
                spark.parallelize(items, items.size()).map(work).rdd(),
                new First<>(),
                CollectionConverters.asScala(partitions).toList(),
                (partition, result) -> {
                  results.get((Integer) partition).complete(result);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        end -> {
          if (end.isFailure()) {
            results.forEach(result -> result.completeExceptionally(end.failed().get()));
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.global());
  }

  int size() {
    return results.size();
  }

  /** Returns an item's result; joining it throws a {@link CompletionException} if the job fails. */
  CompletableFuture<R> result(int item) {
    return results.get(item);
  }

  void cancel() {
    if (!job.isCompleted()) {
      job.cancel();
    }
  }

  private static final class First<R> extends AbstractFunction1<Iterator<R>, R>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public R apply(Iterator<R> partition) {
      return partition.next();
    }
  }
}
