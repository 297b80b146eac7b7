package org.netmirror.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmirror.internal.download.DataAccess;

/**
 * Where a study or its merge gets the files that it names by address.
 *
 * @param <T> the subclass, which each setter returns
 */
abstract class DownloadSettings<T> {
  private final List<Path> folders = new ArrayList<>();
  private Path cache = DataAccess.usualCache();
  private boolean allowDownload;

  /** Lets the study download the files that it names by address, if they are not found here. */
  public T allowDownload(boolean allowed) {
    allowDownload = allowed;
    return self();
  }

  /** Adds a folder in which, at any depth, such files are looked for by their checksums. */
  public T dataPath(Path folder) {
    folders.add(folder);
    return self();
  }

  /** Sets where downloads are kept; the default is {@code netmirror} in the user's cache. */
  public T cache(Path folder) {
    cache = folder;
    return self();
  }

  abstract T self();

  DataAccess access() {
    return new DataAccess(cache, List.copyOf(folders), allowDownload);
  }
}
