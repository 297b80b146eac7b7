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
  default List<Member> members() {
    return List.of();
  }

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

  /** A list of objects that is no object of the file itself. */
  record Group(List<Member> members) implements StoredObject {
    @Override
    public Kind kind() {
      return Kind.LIST;
    }

    @Override
    public void read(String part, String label) {
      throw new IllegalStateException("a list is read through its members");
    }
  }

  /** As {@link #read}, for an object that is no member of the list being read. */
  default void readAlone(String part, String label) throws IOException {
    read(part, label);
  }
}
