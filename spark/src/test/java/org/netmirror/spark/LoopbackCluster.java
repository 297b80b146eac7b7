package org.netmirror.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and its workers on loopback, each a process in a folder of its own. */
final class LoopbackCluster implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("netmirror.root"));
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final List<String> WORKERS = List.of("worker-1", "worker-2");
  private static final Path HOME = ROOT.resolve("spark/target/home");

  private final Path folder;
  private final Map<String, String> environment;
  private final List<Process> processes = new ArrayList<>();

  /** Takes variables for the workers, which their executors and programs inherit. */
  LoopbackCluster(Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.environment = environment;
  }

  /** Starts the master and the workers, and returns the master's address. */
  String start() throws IOException, InterruptedException {
    Process master = daemon("master", "master.Master", List.of());
    Pattern address = Pattern.compile("spark://127\\.0\\.0\\.1:[1-9]\\d*(?=\\s)");
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    Matcher found = address.matcher("");
    while (!found.reset(log("master")).find()) {
      assertThat(master.isAlive() && System.nanoTime() < deadline).as(log("master")).isTrue();
      Thread.sleep(100);
    }
    for (String worker : WORKERS) {
      daemon(
          worker,
          "worker.Worker",
          List.of(
              "--cores",
              "1",
              "--memory",
              "1g",
              "--work-dir",
              folder.resolve(worker).toString(),
              found.group()));
    }
    return found.group();
  }

  /** Starts what the script spark-submit starts. */
  Process submit(String name, List<String> arguments) throws IOException {
    return spark(name, "SparkSubmit", arguments, Map.of());
  }

  /** Starts a JVM in the folder of that name. */
  Process java(String name, List<String> arguments, Map<String, String> variables)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(JAVA), arguments.stream()).toList())
            .directory(Files.createDirectories(folder.resolve(name)).toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "PYTHONPATH",
                ROOT.resolve("python/src").toString()));
    builder.environment().putAll(variables);
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  /** Returns the living processes, with executors and their programs. */
  List<ProcessHandle> family() {
    return processes.stream()
        .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
        .filter(ProcessHandle::isAlive)
        .toList();
  }

  @Override
  public void close() {
    family().forEach(ProcessHandle::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }

  private Process daemon(String name, String main, List<String> more) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
    arguments.addAll(more);
    return spark(name, main, arguments, environment);
  }

  private Process spark(
      String name, String main, List<String> arguments, Map<String, String> variables)
      throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                "@" + ROOT.resolve("spark/jvm.options"),
                // Spark's usual log names the master's port.
                "-Dlog4j2.configurationFile=org/apache/spark/log4j2-defaults.properties",
                "-Dspark.master.rest.enabled=false",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy." + main));
    words.addAll(arguments);
    return java(name, words, variables);
  }
}
