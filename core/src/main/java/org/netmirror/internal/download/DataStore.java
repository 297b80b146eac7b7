package org.netmirror.internal.download;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;

/** Finds files by their checksums on this machine, and downloads the rest if that is allowed. */
public final class DataStore {
  private final DataAccess access;
  private final Progress progress;
  private final Consumer<String> notices;
  private final Map<Path, String> hashes = new HashMap<>();

  public DataStore(DataAccess access, Progress progress, Consumer<String> notices) {
    this.access = access;
    this.progress = progress;
    this.notices = notices;
  }

  /** Returns a checked copy of each file, by its checksum. */
  public Map<String, Path> gather(Collection<RemoteFile> files) {
    List<Path> offered = files.isEmpty() ? List.of() : offered();
    Map<String, Path> found = new HashMap<>();
    for (RemoteFile file : files) {
      // Files of the right name come first, so that a large folder is seldom read through.
      Stream.concat(namesakes(file, offered).stream(), offered.stream())
          .filter(path -> hash(path).equals(file.sha256()))
          .findFirst()
          .ifPresent(path -> found.put(file.sha256(), path));
    }
    List<RemoteFile> missing =
        files.stream().filter(file -> !found.containsKey(file.sha256())).distinct().toList();
    if (!missing.isEmpty() && !access.allowDownload()) {
      throw refusal(missing, offered);
    }
    for (RemoteFile file : missing) {
      if (!found.containsKey(file.sha256())) {
        notices.accept("Downloading " + file.url());
        new Transfer(file, progress).save(access.cache(), cached(file));
        found.put(file.sha256(), cached(file));
      }
    }
    return found;
  }

  private Path cached(RemoteFile file) {
    return access.cache().resolve(file.sha256()).resolve(file.name());
  }

  /** Returns the files that ought to be this one: in its place in the cache, or of its name. */
  private List<Path> namesakes(RemoteFile file, List<Path> offered) {
    return Stream.concat(
            filesUnder(access.cache().resolve(file.sha256())).stream(),
            offered.stream().filter(path -> path.endsWith(file.name())))
        .toList();
  }

  private BadInputException refusal(List<RemoteFile> missing, List<Path> offered) {
    return new Refusal(
        "the study needs %s not found in the cache, %s%s. Give %s to fetch, or %s if you have"
            + " copies:%s",
        Numbers.count(missing.size(), "file"),
        access.cache(),
        access.folders().stream()
            .map(folder -> ", or under " + folder)
            .collect(Collectors.joining()),
        Option.ALLOW_DOWNLOAD,
        Option.DATA_PATH.with("DIR"),
        missing.stream()
            .map(file -> "\n" + file.url() + mismatch(file, offered))
            .collect(Collectors.joining()));
  }

  private String mismatch(RemoteFile file, List<Path> offered) {
    List<Path> paths = namesakes(file, offered);
    if (paths.isEmpty()) {
      return "";
    }
    Path path = paths.get(0);
    return " (" + path + (hash(path).isEmpty() ? " cannot be read)" : " has another checksum)");
  }

  private List<Path> offered() {
    for (Path folder : access.folders()) {
      if (!Files.exists(folder)) {
        throw new Refusal("%s: no such folder", Option.DATA_PATH.with(folder));
      }
    }
    return access.folders().stream().flatMap(folder -> filesUnder(folder).stream()).toList();
  }

  /** Passes over what cannot be listed; a file that is then not found is reported. */
  private static List<Path> filesUnder(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new BadInputException("cannot search " + folder + ": " + e.getMessage(), e);
    }
    return files.stream().sorted().toList();
  }

  /** Returns the SHA-256 of a file, or nothing if it cannot be read. */
  private String hash(Path file) {
    return hashes.computeIfAbsent(
        file,
        unused -> {
          try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
          } catch (IOException e) {
            return "";
          }
        });
  }
}
