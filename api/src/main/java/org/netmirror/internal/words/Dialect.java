package org.netmirror.internal.words;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The terms in which a user called netmirror, and is answered.
 *
 * @param aliases what the user calls the temporary files, by their paths
 */
public record Dialect(Language language, Map<String, Alias> aliases) {
  /** That of the command line, which the Java API speaks too. */
  public static final Dialect SHELL = new Dialect(Language.SHELL, Map.of());

  /** Where the user writes options. */
  public enum Language {
    SHELL,
    STUDY,
    PYTHON,
    R
  }

  /**
   * The user's name for a temporary file.
   *
   * @param firstRow if the file stands for a data frame, the line of its row 0; otherwise 0
   */
  public record Alias(String name, int firstRow) {}

  /** Tells whether options are the arguments of a function. */
  public boolean isPackage() {
    return language == Language.PYTHON || language == Language.R;
  }

  /** Returns the dialect of a study file, in which more files have aliases. */
  public Dialect inStudy(Map<String, Alias> more) {
    Map<String, Alias> all = new HashMap<>(aliases);
    all.putAll(more);
    return new Dialect(Language.STUDY, all);
  }

  /** Words a list that may be one of {@link Messages}. */
  public List<String> words(List<String> texts) {
    return Messages.of(texts).stream().map(message -> message.in(this)).toList();
  }

  /** Returns a map from files with the user's names for them. */
  public <V> Map<String, V> named(Map<String, V> byFile) {
    Map<String, V> named = new LinkedHashMap<>();
    byFile.forEach((file, value) -> named.put(new Place(file).in(this), value));
    return named;
  }
}
