package org.netmirror.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Progress;
import org.netmirror.internal.download.DataAccess;
import org.netmirror.internal.study.StudyRunner;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.plugin.Checks;

/** Joins the folders of a study's {@linkplain Study#shard shards}. */
public final class StudyMerge {
  private final List<Path> shards;
  private final CompositionRoot root = new CompositionRoot();
  private DataAccess access = DataAccess.usual();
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

  /** Says who is told of downloads, and of what happens to the folder. */
  public StudyMerge notices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /** Reports the progress of downloads and of reading. */
  public StudyMerge progress(Progress listener) {
    root.progress(listener);
    return this;
  }

  /** Lets an {@code external} model run, which alone knows its changepoints. */
  public StudyMerge allowExternal(boolean allowed) {
    allowExternal = allowed;
    return this;
  }

  /** Lets the study download the files that it names by address, if they are not found here. */
  public StudyMerge allowDownload(boolean allowed) {
    access = access.withDownload(allowed);
    return this;
  }

  /** Adds a folder in which, at any depth, such files are looked for by their checksums. */
  public StudyMerge dataPath(Path folder) {
    access = access.withFolder(folder);
    return this;
  }

  /** Sets where downloads are kept; the default is {@code netmirror} in the user's cache. */
  public StudyMerge cache(Path folder) {
    access = access.withCache(folder);
    return this;
  }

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
    return of(shards).notices(notices).allowExternal(allowExternal).run(folder);
  }

  /** As above, with the settings of this merge. */
  public StudyResult run(Path folder) {
    return new StudyResult(
        root.get(StudyRunner.class)
            .merge(shards, folder, new StudyRunner.Surroundings(access, notices), allowExternal));
  }
}
