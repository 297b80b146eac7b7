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
 * @param allowExternal whether the user lets its programs run
 */
public record StudyText(
    String fileName, String yaml, String folder, List<String> extraMethods, boolean allowExternal)
    implements Serializable {
  Programs programs() {
    return new Programs(Path.of(folder), allowExternal);
  }
}
