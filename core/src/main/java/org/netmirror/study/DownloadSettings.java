package org.netmirror.study;

import java.nio.file.Path;
import org.netmirror.internal.download.DataAccess;

/**
 * Where a study or its merge gets the files that it names by address.
 *
 * @param <T> the subclass, which each setter returns
 */
abstract class DownloadSettings<T> {
  private DataAccess access = DataAccess.usual();

  /** Lets the study download the files that it names by address, if they are not found here. */
  public T allowDownload(boolean allowed) {
    access = access.withDownload(allowed);
    return self();
  }

  /** Adds a folder in which, at any depth, such files are looked for by their checksums. */
  public T dataPath(Path folder) {
    access = access.withFolder(folder);
    return self();
  }

  /** Sets where downloads are kept; the default is {@code netmirror} in the user's cache. */
  public T cache(Path folder) {
    access = access.withCache(folder);
    return self();
  }

  abstract T self();

  DataAccess access() {
    return access;
  }
}
