package org.netmirror.internal.study;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.catalog.Wiring;
import org.netmirror.internal.engine.Engine;

/** The replicates {@code from} until {@code to} of one source of a study. */
record Batch(StudyText study, int source, int from, int to) implements Engine.Task {
  /** A JVM plans a study once, however many of its tasks it gets. */
  private static final AtomicReference<@Nullable Planned> LAST = new AtomicReference<>();

  private record Planned(StudyText study, Catalog catalog, Plan plan) {}

  static Plan plan(StudyText study, Catalog catalog) {
    Planned last = LAST.get();
    if (last == null || !last.study.equals(study) || !last.catalog.equals(catalog)) {
      last = new Planned(study, catalog, new Plan(study, catalog));
      LAST.set(last);
    }
    return last.plan;
  }

  @Override
  public void run(Consumer<String> finished) {
    Source series = plan(study, Wiring.get(Catalog.class)).sources().get(source);
    for (int replicate = from; replicate < to; replicate++) {
      finished.accept(Journal.entry(source, replicate, series.run(replicate)));
    }
  }
}
