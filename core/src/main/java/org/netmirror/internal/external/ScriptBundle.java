package org.netmirror.internal.external;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** The files that a study's commands name, read so that they can travel to another machine. */
public final class ScriptBundle implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The driver and every executor hold the files in memory. */
  private static final long MOST_BYTES = 256L << 20;

  /** The real path of the study's folder. */
  final String folder;

  final Map<List<String>, String> hashes = new HashMap<>();

  /** The real path of the file that a word names. */
  final Map<String, String> named = new HashMap<>();

  /** The files by their real paths. */
  final Map<String, Script> files = new HashMap<>();

  /** The content of one file. */
  static final class Script implements Serializable {
    private static final long serialVersionUID = 1L;

    final byte[] bytes;
    final boolean executable;

    Script(Path file) throws IOException {
      bytes = Files.readAllBytes(file);
      executable = Files.isExecutable(file);
    }
  }

  /** Reads the files of the plugins of a study in a folder. */
  public ScriptBundle(Path studyFolder, Collection<External> plugins) {
    Path reading = studyFolder.toAbsolutePath();
    try {
      Path home = reading.toRealPath();
      folder = home.toString();
      for (External plugin : plugins) {
        List<String> command = plugin.command();
        for (int at = 0; at < command.size(); at++) {
          String word = command.get(at);
          File file = new File(word).isAbsolute() ? new File(word) : new File(folder, word);
          if (file.isFile() && !(at == 0 && installed(word, home))) {
            reading = file.toPath();
            add(word, reading.toRealPath());
          }
        }
        // Taken after the reading, so that a file edited since the study began changes the keys.
        hashes.put(command, Programs.scripts(plugin));
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + reading + ": " + FileErrors.reason(e), e);
    }
  }

  private void add(String word, Path file) throws IOException {
    named.put(word, file.toString());
    if (files.containsKey(file.toString())) {
      return;
    }
    if (Files.size(file) + files.values().stream().mapToLong(script -> script.bytes.length).sum()
        > MOST_BYTES) {
      throw new Refusal(
          "with %s the files that the commands name are over %s MB, too much to send; put it on"
              + " the workers and let the script open it there",
          Place.of(file), MOST_BYTES >> 20);
    }
    files.put(file.toString(), new Script(file));
  }

  /** Tells an interpreter, which works only among the other files of its installation. */
  private static boolean installed(String word, Path home) {
    Path bin = home.resolve(word).normalize().getParent();
    if (bin == null || !bin.endsWith("bin")) {
      return false;
    }
    boolean environment =
        Files.exists(bin.resolveSibling("pyvenv.cfg"))
            || Files.exists(bin.resolveSibling("conda-meta"));
    return environment
        || (new File(word).isAbsolute()
            && !bin.startsWith(home)
            && Files.isDirectory(bin.resolveSibling("lib")));
  }
}
