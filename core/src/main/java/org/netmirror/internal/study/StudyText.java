package org.netmirror.internal.study;

import java.io.Serializable;
import java.util.List;

/**
 * A study as the user wrote it: all that a task needs to carry to another machine.
 *
 * @param folder what the paths in it are relative to
 * @param extraMethods further methods, each as a line {@code name: {...}} of YAML
 */
public record StudyText(String fileName, String yaml, String folder, List<String> extraMethods)
    implements Serializable {}
