package org.netmirror.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Engine;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs the replicates of a study as one Spark job. Each executor gets the study's text and scripts
 * once. A task is a range of replicates, and its results reach the driver as it ends.
 */
@PluginInfo(name = "spark", summary = "Runs the replicates of a study on Apache Spark.")
public record SparkEngine(
    @Parameter("Spark's master; empty: that of spark-submit") String master,
    @Parameter(
            "replicates in a task, and so the most that a lost task costs; auto: about 20 tasks a"
                + " core, of at most 200")
        @Nullable Integer batch,
    @Parameter("seconds to wait for the master") int timeout)
    implements Engine {
  /** The defaults. */
  public SparkEngine() {
    this("", null, 40);
  }

  /** Validates the parameters. */
  public SparkEngine {
    new Checks().atLeast("batch", batch, 1).atLeast("timeout", timeout, 1).verify();
  }

  @Override
  public void verify() {
    if (new SparkConf().get("spark.submit.deployMode", "client").equalsIgnoreCase("cluster")) {
      throw new BadInputException(
          "in cluster deploy mode the results would be left on a worker; submit with --deploy-mode"
              + " client");
    }
  }

  @Override
  public void run(Workload workload, Consumer<String> finished) {
    try (JavaSparkContext spark = Connection.open(master, timeout)) {
      List<Task> tasks =
          workload.split(
              batch != null
                  ? batch
                  : (int)
                      Math.min(
                          200, 1 + workload.replicates() / (20L * spark.defaultParallelism())));
      // A local master hands back these very tasks, so their programs run in the study's folder.
      Broadcast<List<Task>> shared = spark.broadcast(tasks);
      AtomicReference<@Nullable RuntimeException> notSaved = new AtomicReference<>();
      try {
        spark
            .sc()
            .runJob(
                spark
                    .parallelize(IntStream.range(0, tasks.size()).boxed().toList(), tasks.size())
                    .rdd(),
                new RunTasks(shared),
                (Object partition, String[] entries) -> save(entries, finished, notSaved),
                ClassTag.apply(String[].class));
      } catch (Exception e) { // Scala throws checked exceptions undeclared.
        throw Objects.requireNonNullElseGet(
            notSaved.get(),
            () ->
                new UncheckedIOException(
                    "the Spark job failed: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                        + ". The finished replicates are saved; the same command resumes",
                    new IOException(e)));
      }
    }
  }

  /** Keeps a failure to save, which Spark would bury in an exception of its own. */
  private static BoxedUnit save(
      String[] entries,
      Consumer<String> finished,
      AtomicReference<@Nullable RuntimeException> notSaved) {
    try {
      Arrays.stream(entries).forEach(finished);
      return BoxedUnit.UNIT;
    } catch (RuntimeException e) {
      notSaved.set(e);
      throw e;
    }
  }

  private static final class RunTasks extends AbstractFunction1<Iterator<Integer>, String[]>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<List<Task>> tasks;

    RunTasks(Broadcast<List<Task>> tasks) {
      this.tasks = tasks;
    }

    @Override
    public String[] apply(Iterator<Integer> indices) {
      List<String> entries = new ArrayList<>();
      CollectionConverters.asJava(indices)
          .forEachRemaining(index -> tasks.value().get(index).run(entries::add));
      return entries.toArray(String[]::new);
    }
  }
}
