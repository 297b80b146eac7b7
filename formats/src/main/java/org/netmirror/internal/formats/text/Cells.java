package org.netmirror.internal.formats.text;

import java.util.List;
import org.netmirror.plugin.Format;

/**
 * A table whose rows stay where a format found them, in one or more parts.
 *
 * @param folderColumns how many columns at the end come from the names of folders
 */
public record Cells(List<String> header, List<Part> parts, int folderColumns) {
  /** Some of the rows, under the name that messages give them. */
  public record Part(String name, Format.Source source) {}
}
