package org.netmirror.spark;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.words.Refusal;

/** Starts Spark with the jars of netmirror and its plugins, or says in good time why it cannot. */
final class Connection {
  private Connection() {}

  static JavaSparkContext open(String master, int timeoutSeconds) {
    SparkConf conf = configuration(master);
    // Spark itself tries a silent master for more than a minute.
    FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(conf));
    Thread thread = new Thread(starting, "netmirror-spark-start");
    thread.setDaemon(true);
    thread.start();
    String problem = "cannot reach the Spark master " + conf.get("spark.master");
    try {
      JavaSparkContext spark = starting.get(timeoutSeconds, TimeUnit.SECONDS);
      jars().forEach(spark::addJar);
      return spark;
    } catch (TimeoutException e) {
      thread.interrupt();
      throw new Refusal(
          e,
          "%s within %s seconds; check %s, or wait longer with %s",
          problem,
          timeoutSeconds,
          Option.MASTER,
          Option.ENGINE.with("spark:timeout=600"));
    } catch (ExecutionException e) {
      throw new BadInputException(
          problem
              + ": "
              + String.valueOf(requireNonNull(e.getCause()).getMessage())
                  .lines()
                  .findFirst()
                  .orElse(""),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while starting Spark", e);
    }
  }

  private static SparkConf configuration(String master) {
    SparkConf conf = new SparkConf();
    if (!master.isEmpty()) {
      conf.setMaster(master);
    }
    if (!conf.contains("spark.master")) {
      throw new Refusal(
          "the spark engine needs %s, such as %s", Option.MASTER, Option.MASTER.with("local[2]"));
    }
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    // As in the launcher: failures keep their messages, so that the tables are the same on any
    // engine.
    return conf.set(
            "spark.executor.extraJavaOptions",
            (conf.get("spark.executor.extraJavaOptions", "") + " -XX:-OmitStackTraceInFastThrow")
                .strip())
        // Spark adds up all results of a job, but here each is saved and dropped as it comes.
        .set("spark.driver.maxResultSize", "0")
        .setIfMissing("spark.app.name", "netmirror")
        .setIfMissing("spark.ui.enabled", "false");
  }

  /** Returns the jars of all plugins, and all that --plugin-path or spark-submit added. */
  private static List<String> jars() {
    Stream<String> added =
        Stream.iterate(
                Thread.currentThread().getContextClassLoader(),
                Objects::nonNull,
                ClassLoader::getParent)
            .flatMap(
                loader ->
                    loader instanceof URLClassLoader urls
                        ? Arrays.stream(urls.getURLs())
                        : Stream.empty())
            .map(Object::toString);
    Stream<String> plugins =
        Discovery.find(Discovery.loader()).stream()
            .map(type -> new File(type.origin()).toURI().toString());
    return Stream.concat(added, plugins).filter(url -> url.endsWith(".jar")).distinct().toList();
  }
}
