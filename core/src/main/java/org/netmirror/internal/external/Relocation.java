package org.netmirror.internal.external;

import java.util.List;
import java.util.Optional;

/** What differs when programs run away from their study's folder. By default nothing does. */
interface Relocation {
  Relocation NONE = new Relocation() {};

  /** Returns the words that start a command here. */
  default List<String> words(List<String> command) {
    return command;
  }

  /** Returns a line of a program's output with the paths that it has in the study's folder. */
  default String restore(String line) {
    return line;
  }

  /** Returns the hash of a command's files, if it was taken in the study's folder. */
  default Optional<String> hash(List<String> command) {
    return Optional.empty();
  }
}
