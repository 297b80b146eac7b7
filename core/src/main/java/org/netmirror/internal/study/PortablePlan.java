package org.netmirror.internal.study;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.external.External;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.external.ScriptBundle;
import org.netmirror.internal.external.ScriptCopy;
import org.netmirror.internal.wiring.CompositionRoot;

/**
 * A plan that can travel to another JVM as the text of its study and its scripts. There it is the
 * entry point, and plans the study anew with the plugins of the context class loader.
 */
final class PortablePlan implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A JVM plans a study once, however many of its tasks it gets. */
  private static final AtomicReference<@Nullable Planned> LAST = new AtomicReference<>();

  private record Planned(String run, Plan plan, Workplace workplace) {}

  /** The programs of a study on a worker and their files, which go with the JVM at the latest. */
  private static final class Workplace {
    private final @Nullable ScriptCopy copy;
    private final Programs programs;
    private final Thread onExit = new Thread(this::clear);

    Workplace(StudyText text, @Nullable ScriptBundle scripts) {
      copy = scripts == null ? null : new ScriptCopy(scripts);
      programs = copy == null ? text.programs() : new Programs(copy, text.allowExternal());
      Runtime.getRuntime().addShutdownHook(onExit);
    }

    void close() {
      Runtime.getRuntime().removeShutdownHook(onExit);
      clear();
    }

    /** The programs end first, lest a lost file be saved as a method's failure. */
    private void clear() {
      try {
        programs.close();
      } finally {
        if (copy != null) {
          copy.close();
        }
      }
    }
  }

  private final String run = UUID.randomUUID().toString();
  private final StudyText text;
  private final String identity;
  private final DataCell.Facts[] data;
  private final transient @Nullable Plan local;

  /** Read only when the plan first travels, and only if it has programs. */
  private @Nullable ScriptBundle scripts;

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
      Workplace workplace = new Workplace(text, scripts);
      try {
        last = new Planned(run, planWith(workplace.programs), workplace);
      } catch (RuntimeException e) {
        workplace.close();
        throw e;
      }
      Planned replaced = LAST.getAndSet(last);
      if (replaced != null) {
        replaced.workplace.close();
      }
    }
    return last.plan;
  }

  private Plan planWith(Programs programs) {
    Catalog catalog = new CompositionRoot().get(Catalog.class).with(programs);
    Plan plan =
        new Plan(
            new DesignReader(text, catalog, entry -> factsOf(entry.name()))
                .read()
                .only(text.only()),
            catalog,
            Manifest.NONE);
    if (!plan.fingerprint().equals(identity)) {
      throw new BadInputException(
          "this worker's plugins differ from those that the study was started with; give it the"
              + " same jars. Plugins from a Guice module do not reach other machines, so put them"
              + " in a jar"
              + (scripts == null ? "" : ". Or a script was edited as the study began"));
    }
    return plan;
  }

  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    List<External> programs = local == null ? List.of() : local.keys().programs();
    if (scripts == null && !programs.isEmpty()) {
      scripts = new ScriptBundle(Path.of(text.folder()), programs);
    }
    out.defaultWriteObject();
  }

  private DataCell factsOf(String name) {
    return new DataCell(
        Arrays.stream(data).filter(facts -> facts.name().equals(name)).findFirst().orElseThrow(),
        null);
  }
}
