package org.netmirror.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.FileErrors;

/** The files of a saved analysis, and the guard against replacing them unasked. */
public final class ResultFolder {
  /** The report of any result. */
  public static final String REPORT = "report.html";

  /** The folder of the report's figures. */
  public static final String FIGURES = "figures";

  /** The curve of an analysis. */
  public static final String CURVE = "curve.csv";

  /** Its ranking of the vertices. */
  public static final String VERTICES = "vertices.csv";

  private static final List<String> DERIVED = List.of(SavedJson.DETAILS, CURVE, VERTICES, REPORT);
  private static final Pattern FIGURE_NAME = Pattern.compile("<figure id=\"([a-z0-9-]+)\"");

  private ResultFolder() {}

  /** Refuses a folder that holds a study, or another result unless that may be replaced. */
  public static void claim(Path folder, boolean replace) {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    if (Files.exists(folder.resolve(SavedJson.MANIFEST))) {
      throw new BadInputException(folder + " holds a study; choose another --out");
    }
    refuseToOverwrite(folder.resolve(SavedJson.RESULT), replace);
    DERIVED.forEach(name -> refuseToOverwrite(folder.resolve(name), replace));
  }

  /** Stops before any work if it would replace a file unasked. */
  public static void refuseToOverwrite(Path file, boolean replace) {
    if (!replace && Files.isRegularFile(file)) {
      throw new BadInputException(
          file + " exists already; choose another --out, or replace it with --force");
    }
  }

  /** Saves a result's JSON, and then removes what was derived from an earlier one. */
  public static void replaceResult(Path folder, AtomicFile.Content json) {
    AtomicFile.write(folder.resolve(SavedJson.RESULT), json);
    removeFigures(folder);
    DERIVED.forEach(name -> folder.resolve(name).toFile().delete());
  }

  /** Deletes the figures of the folder's present report, and no file of the user's. */
  public static void removeFigures(Path folder) {
    Path report = folder.resolve(REPORT);
    try {
      String old =
          Files.isRegularFile(report)
              ? new String(Files.readAllBytes(report), StandardCharsets.UTF_8)
              : "";
      FIGURE_NAME
          .matcher(old)
          .results()
          .forEach(
              name -> folder.resolve(FIGURES).resolve(name.group(1) + ".svg").toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + report + ": " + FileErrors.reason(e), e);
    }
  }
}
