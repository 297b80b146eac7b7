package org.netmirror.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Progress;
import org.netmirror.internal.study.StudyRunner;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.plugin.Checks;

/**
 * Joins the folders of a study's {@linkplain Study#shard shards}, which one build of this release
 * or of an earlier one wrote. It reads no data files, so the settings for downloads have no effect.
 */
public final class StudyMerge extends DownloadSettings<StudyMerge> {
  private final List<Path> shards;
  private final CompositionRoot root = new CompositionRoot();
  private Consumer<String> notices = notice -> {};
  private boolean allowExternal;

  private StudyMerge(List<Path> shards) {
    this.shards = List.copyOf(shards);
  }

  /** Prepares to join some folders. Not thread-safe. */
  public static StudyMerge of(List<Path> shards) {
    new Checks().atLeast("the number of shards", shards.size(), 1).verify();
    return new StudyMerge(shards);
  }

  /** Says who is told of what happens to the folder. */
  public StudyMerge notices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /** Takes a listener for progress, of which a merge reports none. */
  public StudyMerge progress(Progress listener) {
    root.progress(listener);
    return this;
  }

  /** Lets an {@code external} model run, which alone knows its changepoints. */
  public StudyMerge allowExternal(boolean allowed) {
    allowExternal = allowed;
    return this;
  }

  @Override
  StudyMerge self() {
    return this;
  }

  /**
   * Writes the tables that one run would have, running no method. It needs the study's plugins.
   *
   * @param notices is told of what happens to the folder
   * @param allowExternal lets an {@code external} model run, which alone knows its changepoints
   * @throws BadInputException if the shards are of different studies or builds, or some are missing
   *     or unfinished
   */
  public static StudyResult run(
      List<Path> shards, Path folder, Consumer<String> notices, boolean allowExternal) {
    return of(shards).notices(notices).allowExternal(allowExternal).run(folder);
  }

  /** As above, with the settings of this merge. */
  public StudyResult run(Path folder) {
    return new StudyResult(
        root.get(StudyRunner.class).merge(shards, folder, access(), notices, allowExternal));
  }
}
