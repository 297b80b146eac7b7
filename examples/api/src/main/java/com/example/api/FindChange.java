package com.example.api;

import java.nio.file.Path;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;

/** Prints the changepoint of the edge list that its argument names. */
public final class FindChange {
  private FindChange() {}

  public static void main(String[] args) {
    Dataset data = SeriesReader.of(Path.of(args[0])).read();
    Result result = new Analysis().localizer("gls").test("vertex").run(data);
    System.out.println(result.finding());
  }
}
