package org.netmirror.plugin;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/** Runs the replicates of a study, in any order and on any machine. */
public interface Engine extends Plugin {
  /**
   * Runs all of a workload.
   *
   * @param finished takes one text for each replicate as soon as possible, from any thread; repeats
   *     do no harm
   */
  void run(Workload workload, Consumer<String> finished);

  /**
   * Throws a {@code BadInputException} if the engine cannot run here. It is asked before any file
   * is written.
   */
  default void verify() {}

  /** The replicates still to run. */
  interface Workload {
    /** Returns their number. */
    long replicates();

    /** Returns how many threads the user allows on this machine. */
    int threads();

    /** Cuts them into tasks of at most so many replicates. */
    List<Task> split(int replicatesPerTask);
  }

  /** A study and a range of its replicates. It finds plugins through the context class loader. */
  interface Task extends Serializable {
    /** Runs the replicates, handing over one text for each. */
    void run(Consumer<String> finished);
  }
}
