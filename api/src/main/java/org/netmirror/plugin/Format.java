package org.netmirror.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.BadInputException;

/**
 * Reads one kind of file. A format only says what the file holds; columns, times, bins and vertices
 * are then settled as for any other. Formats from outside are asked before the built-in ones.
 */
public interface Format extends Plugin {
  /** Tells whether a file is of this format. Every file is shown to it, so look at little. */
  boolean recognizes(Input input) throws IOException;

  /** Hands over what a recognised file holds. */
  void read(Input input, Contents contents) throws IOException;

  /** A file, with any gzip, bzip2 or xz undone and the limit on its size enforced. */
  interface Input {
    /** Returns its name, for messages and for its ending. */
    String name();

    /** Returns its first kilobyte, with each byte as one character. */
    String head() throws IOException;

    /** Opens it; that may be done several times. */
    InputStream open() throws IOException;

    /** Returns an error about this file, for the format to throw. */
    BadInputException error(String problem);
  }

  /** Takes what a file holds. Plugins do not implement it. */
  interface Contents {
    /**
     * Returns the names that the user gave with {@code --object}, for files that hold several
     * things.
     */
    List<String> objects();

    /** Starts a table of edges, and returns what takes its rows. Write dates in ISO 8601. */
    Consumer<List<String>> table(List<String> columns);

    /** Starts a snapshot; its label may be its time, or empty. */
    Snapshot snapshot(String label, boolean directed);

    /** Tells the user of something that was chosen or left out. */
    void note(String text);
  }

  /** Takes one graph. */
  interface Snapshot {
    /** Adds a vertex, which need have no edge. */
    void vertex(String name);

    /** Adds an edge, and its ends. */
    void edge(String source, String target, double weight);
  }
}
