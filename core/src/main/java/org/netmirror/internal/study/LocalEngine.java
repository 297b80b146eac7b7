package org.netmirror.internal.study;

import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.Progress;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Engine;
import org.netmirror.plugin.PluginInfo;

/** Runs replicates on the threads of this JVM. */
@PluginInfo(
    name = "local",
    summary = "Runs the replicates of a study on the threads of this machine.")
public record LocalEngine() implements Engine {
  @Override
  public void run(Workload workload, Consumer<String> finished) {
    List<Task> tasks = workload.split((int) (1 + workload.replicates() / 100_000));
    new Workers(workload.threads(), Progress.NONE)
        .forEach(tasks.size(), i -> tasks.get(i).run(finished));
  }
}
