package org.netmirror.internal.study;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.netmirror.internal.external.Programs;

/**
 * A study as the user wrote it: all that a task needs to carry to another machine.
 *
 * @param folder what the paths in it are relative to
 * @param extraMethods further methods, each as a line {@code name: {...}} of YAML
 * @param only the names of the methods to run; empty for all
 * @param allowExternal whether the user lets its programs run
 */
public record StudyText(
    String fileName,
    String yaml,
    String folder,
    List<String> extraMethods,
    ExtraData extraData,
    List<String> only,
    boolean allowExternal)
    implements Serializable {
  /**
   * Further entries of {@code data}, each as a line of YAML.
   *
   * @param folder what the paths in them are relative to
   */
  public record ExtraData(List<String> lines, String folder) implements Serializable {}

  StudyText withOnly(List<String> names) {
    return new StudyText(fileName, yaml, folder, extraMethods, extraData, names, allowExternal);
  }

  StudyText withExternal(boolean allowed) {
    return new StudyText(fileName, yaml, folder, extraMethods, extraData, only, allowed);
  }

  Programs programs() {
    return new Programs(Path.of(folder), allowExternal);
  }
}
