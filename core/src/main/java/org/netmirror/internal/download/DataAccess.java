package org.netmirror.internal.download;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the user lets a study get the files that it names by address. None of it changes a result.
 *
 * @param folders searched at any depth
 */
public record DataAccess(Path cache, List<Path> folders, boolean allowDownload) {
  /** Returns access to the user's cache alone. */
  public static DataAccess usual() {
    Path caches =
        Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
            .flatMap(name -> Stream.ofNullable(System.getenv(name)))
            .map(Path::of)
            .filter(Path::isAbsolute)
            .findFirst()
            .orElseGet(
                () ->
                    Path.of(
                        System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
                        ".cache"));
    return new DataAccess(caches.resolve("netmirror"), List.of(), false);
  }

  public DataAccess withCache(Path folder) {
    return new DataAccess(folder, folders, allowDownload);
  }

  public DataAccess withFolder(Path folder) {
    return new DataAccess(
        cache, Stream.concat(folders.stream(), Stream.of(folder)).toList(), allowDownload);
  }

  public DataAccess withDownload(boolean allowed) {
    return new DataAccess(cache, folders, allowed);
  }
}
