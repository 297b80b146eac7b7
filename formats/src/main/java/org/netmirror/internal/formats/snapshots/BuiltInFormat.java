package org.netmirror.internal.formats.snapshots;

import java.io.IOException;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.Format;

/**
 * A format of matrices, or an archive. Those need more of this module than {@link Format} offers.
 * Its record must load no library, since all formats are loaded at every start.
 */
public interface BuiltInFormat extends Format {
  /** Tells whether a file is of this format. No file may be of two. */
  boolean matches(InputFile file) throws IOException;

  /** Hands over what the file holds. */
  void take(InputFile file, Intake intake) throws IOException;

  @Override
  default boolean recognizes(Input input) throws IOException {
    return matches((InputFile) input);
  }

  @Override
  default void read(Input input, Contents contents) throws IOException {
    take((InputFile) input, ((FileContents) contents).intake());
  }
}
