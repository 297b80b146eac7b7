package org.netmirror.internal.study;

import java.util.Collection;

/** The way from the entries of a study's {@code data} to their series. */
@FunctionalInterface
interface DataCells {
  /** Gets the files of all entries at hand, before any is read. */
  default void gather(Collection<DataEntry> entries) {}

  DataCell read(DataEntry entry);
}
