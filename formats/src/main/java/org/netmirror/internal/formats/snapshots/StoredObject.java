package org.netmirror.internal.formats.snapshots;

import java.io.IOException;
import java.util.List;

/** A variable or a member of one, in a file that holds several things under names. */
public interface StoredObject {
  /** What an object can be read as. */
  enum Kind {
    SERIES,
    SNAPSHOT,
    TABLE,
    /** A numeric matrix under --signals. */
    SIGNALS,
    /** A numeric matrix that is not square, without --signals. */
    OBLONG,
    /** What stands in a list for a snapshot that was not observed. */
    MISSING,
    LIST,
    OTHER
  }

  /** An object under its name, which is empty in a list without names. */
  record Member(String name, StoredObject object) {}

  Kind kind();

  /** Returns the members of a list. */
  List<Member> members();

  /** Returns the columns of a table. */
  default List<String> columns() {
    return List.of();
  }

  /**
   * Hands over a series, snapshot, table or matrix of signals.
   *
   * @param part names the object in messages, or is empty
   * @param label may be the time of a snapshot
   */
  void read(String part, String label) throws IOException;

  /** Returns a list of objects. */
  static StoredObject listOf(List<Member> members) {
    return new StoredObject() {
      @Override
      public Kind kind() {
        return Kind.LIST;
      }

      @Override
      public List<Member> members() {
        return members;
      }

      @Override
      public void read(String part, String label) {
        throw new IllegalStateException("a list is read through its members");
      }
    };
  }

  /** As {@link #read}, for an object that is no member of the list being read. */
  default void readAlone(String part, String label) throws IOException {
    read(part, label);
  }
}
