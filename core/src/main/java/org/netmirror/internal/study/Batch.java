package org.netmirror.internal.study;

import java.util.function.Consumer;
import org.netmirror.plugin.Engine;

/** The replicates {@code from} until {@code to} of one source of a study. */
record Batch(PortablePlan study, int source, int from, int to) implements Engine.Task {
  @Override
  public void run(Consumer<String> finished) {
    Source series = study.plan().sources().get(source);
    for (int replicate = from; replicate < to; replicate++) {
      finished.accept(Journal.entry(source, replicate, series.run(replicate)));
    }
  }
}
