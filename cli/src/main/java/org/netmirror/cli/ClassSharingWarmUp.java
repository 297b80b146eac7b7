package org.netmirror.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the common commands on a tiny input, so that the launcher can archive the classes they load.
 */
final class ClassSharingWarmUp {
  private ClassSharingWarmUp() {}

  public static void main(String[] args) throws IOException {
    Main.setProperties();
    Path folder = Files.createTempDirectory("netmirror");
    String edges = folder.resolve("edges.csv").toString();
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
"""
replicates: 2
model: random-walk:vertices=40
methods: {a: {reducer: isomap}, b: {statistic: average-degree}}
""");
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    try {
      Main.run(silence, silence, "simulate", "--model", "random-walk:vertices=40", "--out", edges);
      Main.run(
          silence,
          silence,
          "analyze",
          edges,
          "--directed",
          "--embedding",
          "ase:dimension=2",
          "--out",
          folder.resolve("analysis").toString());
      Main.run(
          silence, silence, "study", study.toString(), "--out", folder.resolve("study").toString());
      Main.run(silence, silence, "detect", edges, "--out", folder.resolve("detection").toString());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
