package org.netmirror.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.study.StudyRunner;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.plugin.Checks;

/** Joins the folders of a study's {@linkplain Study#shard shards}. */
public final class StudyMerge {
  private StudyMerge() {}

  /**
   * Writes the tables that one run would have, running no method. It needs the study's plugins and
   * files.
   *
   * @param notices is told of what happens to the folder
   * @param allowExternal lets an {@code external} model run, which alone knows its changepoints
   * @throws BadInputException if the shards are of different studies, or some are missing or
   *     unfinished
   */
  public static StudyResult run(
      List<Path> shards, Path folder, Consumer<String> notices, boolean allowExternal) {
    new Checks().atLeast("the number of shards", shards.size(), 1).verify();
    return new StudyResult(
        new CompositionRoot().get(StudyRunner.class).merge(shards, folder, notices, allowExternal));
  }
}
