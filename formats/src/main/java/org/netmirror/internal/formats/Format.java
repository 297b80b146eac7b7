package org.netmirror.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.netmirror.internal.formats.text.InputFile;

/** The kinds of file, told from their content. */
enum Format {
  TEXT,
  MATRIX_MARKET,
  GRAPHML,
  NUMPY,
  R_DATA;

  private static final Map<String, String> UNREADABLE =
      Map.of(
          "PK\u0003\u0004",
              "a zip archive, such as an Excel or .npz file; unpack it, or save the table as CSV",
          "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save the table as CSV",
          "PAR1", "a Parquet file; export it as CSV",
          "\u0089HDF", "an HDF5 file; export it as CSV or .npy",
          "MATLAB ", "a MATLAB file; export it as CSV or Matrix Market",
          "RDA", "R data in ASCII; save it with ascii = FALSE");

  static Format of(InputFile file) {
    try (InputStream bytes = file.open()) {
      String head = new String(bytes.readNBytes(16), StandardCharsets.ISO_8859_1);
      if (head.startsWith("\u0093NUMPY")) {
        return NUMPY;
      }
      if (head.matches("(?s)(RDX[23]\n)?X\n\0\0\0.*")) {
        return R_DATA;
      }
      UNREADABLE.forEach(
          (magic, what) -> {
            if (head.startsWith(magic)
                && (!magic.equals("RDA") || head.matches("(?s)RDA\\d\r?\n.*"))) {
              throw file.error("this is " + what);
            }
          });
      try (InputStream text = file.openText()) {
        String start =
            new String(text.readNBytes(1024), StandardCharsets.ISO_8859_1)
                .stripLeading()
                .toLowerCase(Locale.ROOT);
        if (start.matches("(?s)<(\\?xml|graphml|!--|!doctype).*")) {
          return GRAPHML;
        }
        return start.matches("(?s)%+matrixmarket.*") ? MATRIX_MARKET : TEXT;
      }
    } catch (IOException e) {
      throw file.error(e);
    }
  }
}
