package org.netmirror.data;

/** Is told how far a long task has come, possibly from several threads at once. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (task, done, total) -> {};

  /** Reports that {@code done} of the {@code total} pieces of a task are finished. */
  void update(String task, long done, long total);
}
