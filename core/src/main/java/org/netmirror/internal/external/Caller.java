package org.netmirror.internal.external;

import java.nio.file.Path;

/** The R or Python session that started this process, whose functions may be plugins. */
public interface Caller {
  /**
   * The first word of a command that names such a function; its name and a hash of its code follow.
   */
  String COMMAND = "@caller";

  /** Has a function answer the request in a file, and returns the reply's JSON. */
  String call(String function, Path request);

  /** Makes a session the caller of this process. */
  static void set(Caller session) {
    CallerFunctions.session = session;
  }
}
