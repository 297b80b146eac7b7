package org.netmirror.internal.formats;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.netmirror.internal.formats.snapshots.FileContents;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.plugin.Format;

/**
 * Hands each file to its format; what no format takes is delimited text, or is named and refused.
 */
final class Formats {
  private static final Map<String, String> NOT_READ =
      Map.ofEntries(
          Map.entry(
              "\u00d0\u00cf\u0011\u00e0",
              "an old Excel workbook (.xls), or an encrypted one; save it as .xlsx or CSV"),
          Map.entry("(.{512})?\u0089HDF", "an HDF5 file; export it as CSV or .npy"),
          Map.entry("ARROW1|FEA1", "an Arrow or Feather file; save it as Parquet or CSV"),
          Map.entry("SQLite format 3", "an SQLite database; export the table as CSV"),
          Map.entry(".{8}DUCK", "a DuckDB database; export the table as Parquet or CSV"),
          Map.entry(
              "\u0080[\u0002-\u0005]",
              "a Python pickle, which is never loaded as it can run code; save it as CSV, GraphML"
                  + " or .npz"),
          Map.entry("<stata_dta>", "a Stata file; export it as CSV"),
          Map.entry("\\$FL[23]", "an SPSS file; export it as CSV"),
          Map.entry("%PDF-", "a PDF document"),
          Map.entry(
              "\\(\u00b5/\u00fd|\u0004\"M\u0018",
              "compressed by zstd or lz4; decompress it, or use gzip, bzip2, xz or zip"),
          Map.entry(
              "7z\u00bc\u00af|Rar!\u001a|.{257}ustar",
              "a 7z, RAR or tar archive; unpack it, and give the folder"),
          Map.entry(
              "#[^\n]*\n# GMT \\w{3} \\w{3} ",
              "an adjacency list of networkx; write it with write_edgelist or write_graphml"),
          Map.entry("(?i)\\s*dl[\\s,]+n\\s*=", "a UCINET DL file; export it as CSV or Pajek"),
          Map.entry(
              "(?i)\\s*(strict\\s+)?(di)?graph\\s*[\\w\"]*\\s*\\{",
              "a Graphviz DOT file; export it as GraphML or CSV"));

  private final List<Format> formats;

  Formats(List<Format> formats) {
    String builtIn = Formats.class.getPackageName();
    Comparator<Format> outsideFirst =
        Comparator.comparing(format -> format.getClass().getName().startsWith(builtIn));
    this.formats = formats.stream().sorted(outsideFirst).toList();
  }

  void read(InputFile file, Intake intake) {
    try {
      for (Format format : formats) {
        if (format.recognizes(file)) {
          format.read(file, new FileContents(file, intake));
          return;
        }
      }
      for (Map.Entry<String, String> other : NOT_READ.entrySet()) {
        if (Pattern.compile(other.getKey(), Pattern.DOTALL).matcher(file.head()).lookingAt()) {
          throw file.error("this is " + other.getValue());
        }
      }
      // Only its name tells it from an edge list with comments.
      if (file.name().matches("(?i).*\\.lgl(\\.\\w{2,3})?") && file.head().startsWith("#")) {
        throw file.error("this is an LGL adjacency list; write it as GraphML or NCOL");
      }
      intake.addText(file);
    } catch (IOException e) {
      throw file.error(e);
    }
  }
}
