package org.netmirror.internal.external;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.internal.words.FileErrors;

/**
 * A bundle's files in a temporary folder that stands for the root of the driver's file system. So
 * they lie to each other as they did there, and a path without that folder is the driver's path.
 */
public final class ScriptCopy implements Relocation, AutoCloseable {
  private final ScriptBundle bundle;
  private final Path home;
  private final Path root;

  /** Writes the files. */
  public ScriptCopy(ScriptBundle bundle) {
    this.bundle = bundle;
    this.home = Path.of(bundle.folder);
    try {
      root = Files.createTempDirectory("netmirror-scripts").toRealPath();
    } catch (IOException e) {
      throw notWritten(e);
    }
    try {
      write();
    } catch (IOException e) {
      close();
      throw notWritten(e);
    }
  }

  /** Returns what stands for the study's folder. */
  Path folder() {
    return here(home);
  }

  @Override
  public List<String> words(List<String> command) {
    List<String> words = new ArrayList<>();
    for (String word : command) {
      if (bundle.named.containsKey(word)) {
        Path copy = here(home.resolve(word));
        words.add(folder().resolve(word).normalize().equals(copy) ? word : copy.toString());
      } else {
        // An interpreter that stayed behind must be where it is on the driver.
        words.add(words.isEmpty() && word.contains("/") ? home.resolve(word).toString() : word);
      }
    }
    return words;
  }

  @Override
  public String restore(String line) {
    return line.replace(root + File.separator, File.separator)
        .replace(root.toString(), File.separator);
  }

  @Override
  public Optional<String> hash(List<String> command) {
    return Optional.ofNullable(bundle.hashes.get(command));
  }

  @Override
  public void close() {
    try {
      if (Files.exists(root)) {
        MoreFiles.deleteRecursively(root, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      // What a script made undeletable must not fail the next study.
      root.toFile().deleteOnExit();
    }
  }

  private void write() throws IOException {
    Files.createDirectories(folder());
    for (Map.Entry<String, ScriptBundle.Script> file : bundle.files.entrySet()) {
      Path copy = here(Path.of(file.getKey()));
      MoreFiles.createParentDirectories(copy);
      Files.write(copy, file.getValue().bytes);
      if (file.getValue().executable && !copy.toFile().setExecutable(true)) {
        throw new IOException("cannot make " + file.getKey() + " executable");
      }
    }
    for (Map.Entry<String, String> word : bundle.named.entrySet()) {
      Path path = home.resolve(word.getKey());
      // The way of a/../b leads through a.
      for (Path step = path.getParent(); step != null; step = step.getParent()) {
        Files.createDirectories(here(step));
      }
      // A link stays a link, as Python looks for modules beside a script's real file.
      if (!Files.exists(here(path), LinkOption.NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(here(path), here(Path.of(word.getValue())));
      }
    }
  }

  /** Returns the place for an absolute path of the driver, which is always under the root. */
  private Path here(Path original) {
    Path place = root;
    for (Path name : original.normalize()) {
      place = place.resolve(name);
    }
    return place;
  }

  private static UncheckedIOException notWritten(IOException e) {
    return new UncheckedIOException(
        "a worker cannot write the study's scripts in its java.io.tmpdir: " + FileErrors.reason(e),
        e);
  }
}
