package org.netmirror.internal.download;

import java.nio.file.Path;
import java.util.List;

/**
 * Where the user lets a study get the files that it names by address. None of it changes a result.
 *
 * @param folders searched at any depth
 */
public record DataAccess(Path cache, List<Path> folders, boolean allowDownload) {
  /** Returns the user's cache. */
  public static Path usualCache() {
    for (String name : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      Path caches = Path.of(System.getenv().getOrDefault(name, ""));
      if (caches.isAbsolute()) {
        return caches.resolve("netmirror");
      }
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, ".cache", "netmirror");
  }
}
