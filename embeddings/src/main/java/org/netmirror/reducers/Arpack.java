package org.netmirror.reducers;

import java.util.function.Supplier;
import org.netmirror.data.BadInputException;

/**
 * The one way into Smile's native eigensolver, which aborts the JVM if two threads enter at once.
 */
final class Arpack {
  private Arpack() {}

  static synchronized <T> T call(Supplier<T> smile) {
    try {
      return smile.get();
    } catch (LinkageError e) {
      throw new BadInputException(
          "smile-mds and smile-isomap need the native library ARPACK, which does not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ", or is left out, as in the Python and R packages; cmds and isomap give the same"
              + " result",
          e);
    }
  }
}
