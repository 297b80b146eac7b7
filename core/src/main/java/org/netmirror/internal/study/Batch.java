package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.plugin.Engine;

/** Some methods on some replicates of one source of a study. */
record Batch(PortablePlan study, int source, List<String> methods, List<Integer> replicates)
    implements Engine.Task {
  @Override
  public void run(Consumer<String> finished) {
    Source series = study.plan().sources().get(source);
    for (int replicate : replicates) {
      finished.accept(
          Journal.entry(
              series.key(),
              replicate,
              Maps.transformValues(series.run(replicate, methods), Outcome::tree)));
    }
  }
}
