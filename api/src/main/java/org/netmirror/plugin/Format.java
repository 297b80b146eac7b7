package org.netmirror.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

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

    /** Returns an error about one of its lines. */
    default BadInputException error(long line, String problem) {
      return new Refusal("%s: %s", new Place(name(), line), problem);
    }

    /** Returns its content as a file, for a format that must jump about in it. */
    default Path file() throws IOException {
      Path copy = Files.createTempFile("netmirror", ".input");
      copy.toFile().deleteOnExit();
      try (InputStream in = open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }

    /** Returns the bytes to which a format may unpack it. */
    default long limit() {
      return Long.MAX_VALUE;
    }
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

    /** Gives the attributes of a vertex, among which {@code --group} and {@code --label} choose. */
    default void attributes(String vertex, Map<String, String> values) {}

    /** Tells the user of something that was chosen or left out. */
    void note(String text);

    /** Tells the user of something that may make the result wrong. */
    default void warn(String text) {
      note(text);
    }

    /** Adds to the number that stands for # in a note, over all files. */
    default void count(String template, long count) {
      if (count > 0) {
        note(template.replace("#", Long.toString(count)));
      }
    }

    /**
     * Returns the value of a reader's flag, such as {@code weighted}, as text; empty if it is not
     * given.
     */
    default String flag(String name) {
      return "";
    }

    /** Tells whether this is the only file that the user gave. */
    default boolean alone() {
      return true;
    }

    /** Returns what a format keeps across the files of one series, made at first use. */
    default <T> T shared(Class<T> type, Supplier<T> fresh) {
      return fresh.get();
    }

    /**
     * Takes the names of a file's layers by their numbers, and returns those that are to be added
     * up.
     */
    default Set<Integer> layers(Map<Integer, String> names) {
      return names.keySet();
    }

    /** Starts a table of which more is known than its columns, and returns what takes its rows. */
    default Consumer<List<String>> table(Table table) {
      return table(table.columns());
    }

    /** Hands over a table of so many rows that is read in place, perhaps several times. */
    default void table(Table table, long rows, Source source) throws IOException {
      Consumer<List<String>> taker = table(table);
      try (Cursor cursor = source.open()) {
        for (List<String> row = cursor.next(); row != null; row = cursor.next()) {
          taker.accept(row);
        }
      }
    }

    /** Starts a snapshot whose file may leave the direction open. */
    default Snapshot snapshot(String label, Direction direction) {
      return snapshot(label, direction == Direction.DIRECTED);
    }
  }

  /** What a file says of directions. */
  enum Direction {
    /** Nothing, as in an edge list. */
    UNSAID,
    DIRECTED,
    UNDIRECTED,
    /** Directed unless all snapshots are symmetric. */
    MATRIX
  }

  /**
   * What a format knows of a table beside its cells.
   *
   * @param part names the sheet or object within the file, or is empty
   * @param columns none if titles and header must be found among the rows, as in a sheet
   * @param closedSpells whether the end of a spell belongs to it, unless the user says otherwise
   * @param vertices all that the file lists, also those without an edge
   */
  record Table(
      String part,
      List<String> columns,
      Direction direction,
      boolean closedSpells,
      List<String> vertices) {
    /** Describes a table that says nothing more. */
    public Table(String part, List<String> columns) {
      this(part, columns, Direction.UNSAID, false, List.of());
    }
  }

  /** The rows of a table, which stay in their file. */
  interface Source {
    /** Starts at the first row below the header. */
    Cursor open() throws IOException;
  }

  /** Goes through rows once. */
  interface Cursor extends Closeable {
    /** Returns the cells of the next row, or null after the last. */
    @Nullable List<String> next() throws IOException;

    @Override
    default void close() throws IOException {}
  }

  /** Takes one graph. */
  interface Snapshot {
    /** Adds a vertex, which need have no edge. */
    void vertex(String name);

    /** Adds an edge, and its ends. */
    void edge(String source, String target, double weight);

    /** Gives the time that the file states for it, which outranks the file's name. */
    default void at(String time) {}
  }
}
