package org.netmirror.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * The tables of a result whose names users also give to their own files. A file is the result's if
 * it starts with the table's header. Where it is the user's, the table takes another name.
 */
public enum ResultTable {
  EDGES("edges.csv", "time,kind,source,target,before,after"),
  GROUPS("groups.csv", "time,kind,source,target,before,after"),
  REGIMES("regimes.csv", "regime,state,source,target,weight");

  private static final String OTHER_NAME = "netmirror-";

  public final String file;
  private final String header;

  ResultTable(String file, String header) {
    this.file = file;
    this.header = header;
  }

  /** Writes the table in a folder that holds no file of the user's. */
  public void write(Path folder, Consumer<Csv.Rows> producer) {
    Csv.write(
        folder.resolve(file),
        rows -> {
          rows.add(List.of(header.split(",")));
          producer.accept(rows);
        });
  }

  /**
   * Returns the files of a folder that hold this table: under its name, under the other, or none.
   */
  public List<Path> in(Path folder) {
    return Stream.of(OTHER_NAME + file, file).map(folder::resolve).filter(this::holds).toList();
  }

  /** Returns where it goes in a folder, which is never the place of a user's file. */
  Path placeIn(Path folder) {
    return Stream.of(file, OTHER_NAME + file)
        .map(folder::resolve)
        .filter(place -> Files.notExists(place, LinkOption.NOFOLLOW_LINKS) || holds(place))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "%s is no table of a result, and would be replaced; choose another %s",
                    Place.of(folder.resolve(OTHER_NAME + file)), Option.OUT));
  }

  private boolean holds(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    byte[] start = (header + "\n").getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(start, in.readNBytes(start.length));
    } catch (IOException e) {
      return false;
    }
  }
}
