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
   * Hands over a series, snapshot or table.
   *
   * @param part names the object in messages, or is empty
   * @param label may be the time of a snapshot
   */
  void read(String part, String label) throws IOException;

  /** Returns what a numeric array of this shape can be. */
  static Kind ofShape(long... sizes) {
    if (sizes.length == 2 && sizes[0] == sizes[1] && sizes[0] > 1) {
      return Kind.SNAPSHOT;
    }
    return sizes.length == 3 && sizes[1] > 1 && (sizes[0] == sizes[1] || sizes[1] == sizes[2])
        ? Kind.SERIES
        : Kind.OTHER;
  }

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
