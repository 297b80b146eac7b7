package org.netmirror.internal.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.wiring.CompositionRoot;

/**
 * A plan that can travel to another JVM as the text of its study. There it is the entry point, and
 * plans the study anew with the plugins of the context class loader.
 */
final class PortablePlan implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A JVM plans a study once, however many of its tasks it gets. */
  private static final AtomicReference<@Nullable Planned> LAST = new AtomicReference<>();

  private record Planned(String run, Plan plan, Programs programs) {}

  private final String run = UUID.randomUUID().toString();
  private final StudyText text;
  private final String identity;
  private final DataCell.Facts[] data;
  private final transient @Nullable Plan local;

  PortablePlan(StudyText text, Plan plan) {
    this.text = text;
    this.identity = plan.fingerprint();
    this.data = plan.design().data().toArray(DataCell.Facts[]::new);
    this.local = plan;
  }

  Plan plan() {
    if (local != null) {
      return local;
    }
    synchronized (LAST) {
      return planHere();
    }
  }

  private Plan planHere() {
    Planned last = LAST.get();
    if (last == null || !last.run.equals(run)) {
      Programs programs = text.programs();
      Catalog catalog = new CompositionRoot().get(Catalog.class).with(programs);
      last =
          new Planned(
              run,
              new Plan(
                  new DesignReader(text, catalog, entry -> factsOf(entry.name()))
                      .read()
                      .only(text.only()),
                  catalog),
              programs);
      if (!last.plan.fingerprint().equals(identity)) {
        throw new BadInputException(
            "this worker's plugins differ from those that the study was started with; give it the"
                + " same jars. Plugins from a Guice module do not reach other machines, so put them"
                + " in a jar");
      }
      Planned replaced = LAST.getAndSet(last);
      if (replaced != null) {
        replaced.programs.close();
      }
    }
    return last.plan;
  }

  private DataCell factsOf(String name) {
    return new DataCell(
        Arrays.stream(data).filter(facts -> facts.name().equals(name)).findFirst().orElseThrow(),
        null);
  }
}
