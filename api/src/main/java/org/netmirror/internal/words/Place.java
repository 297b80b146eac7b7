package org.netmirror.internal.words;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where in the input something stands.
 *
 * @param name a file's path, which an entry may follow after a slash, or a part after a comma
 * @param line counts from 1; 0 is the whole
 */
public record Place(String name, long line) implements Phrase {
  public Place(String name) {
    this(name, 0);
  }

  public static Place of(Path path) {
    return new Place(path.toString());
  }

  /** Returns a sheet, object or snapshot of this place; an empty name is the whole. */
  public Place within(String part) {
    return part.isEmpty() ? this : new Place(name + ", " + part);
  }

  /** Tells whether the user knows this file as a data frame, which has no lines or separators. */
  public boolean isFrameIn(Dialect dialect) {
    Dialect.Alias alias = dialect.aliases().get(name);
    return alias != null && alias.firstRow() > 0;
  }

  @Override
  public String in(Dialect dialect) {
    String shown = name;
    for (Map.Entry<String, Dialect.Alias> entry : dialect.aliases().entrySet()) {
      String path = entry.getKey();
      Dialect.Alias alias = entry.getValue();
      if (name.equals(path) && alias.firstRow() > 0) {
        return alias.name() + (line < alias.firstRow() ? "" : ", row " + (line - alias.firstRow()));
      }
      if (name.equals(path)
          || Stream.of("/", "\\", ", ").anyMatch(joint -> name.startsWith(path + joint))) {
        shown = alias.name() + name.substring(path.length());
      }
    }
    return shown + (line == 0 ? "" : ", line " + line);
  }

  @Override
  public String toString() {
    return in(Dialect.SHELL);
  }
}
