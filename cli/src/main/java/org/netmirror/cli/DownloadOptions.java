package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to get the files that a study names by address. */
final class DownloadOptions {
  @Option(
      names = "--allow-download",
      order = 15,
      description =
          "Fetches the study's files that are not found here, and keeps them in the cache.")
  boolean allowed;

  @Option(
      names = "--data-path",
      paramLabel = "DIR",
      order = 16,
      description =
          "A folder to search, at any depth, for files with the study's checksums. May be"
              + " repeated.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      order = 17,
      description = "Where downloads are kept. Default: ~/.cache/netmirror.")
  @Nullable Path cache;
}
