package org.netmirror.cli;

import com.google.common.collect.ObjectArrays;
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
    try {
      run(Path.of(edges), "simulate", "--model", "random-walk:vertices=40");
      run(
          folder.resolve("analysis"),
          "analyze",
          edges,
          "--directed",
          "--embedding=ase:dimension=2");
      run(folder.resolve("study"), "study", study.toString());
      run(folder.resolve("detection"), "detect", edges);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void run(Path out, String... words) {
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    Main.run(silence, silence, ObjectArrays.concat(words, "--out=" + out));
  }
}
