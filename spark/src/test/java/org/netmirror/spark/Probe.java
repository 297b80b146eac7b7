package org.netmirror.spark;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An external localizer whose answers depend on its files, and which reports where they are. */
public final class Probe {
  private Probe() {}

  /** Takes files that hold a number each. */
  public static void main(String[] files) throws IOException, InterruptedException {
    List<String> places = new ArrayList<>(List.of(Path.of("").toRealPath().toString()));
    int sum = 0;
    for (String file : files) {
      sum += Integer.parseInt(Files.readString(Path.of(file)));
      places.add(Path.of(file).toRealPath().toString());
    }
    String reports = System.getenv("PROBE_REPORTS");
    if (reports != null) {
      Files.write(Path.of(reports, "" + ProcessHandle.current().pid()), places);
      // Waiting for a second one keeps the faster worker from doing all.
      while (count(Path.of(reports)) < 2) {
        Thread.sleep(50);
      }
    }
    System.out.println("netmirror:{\"protocol\": 1}");
    DataInputStream in = new DataInputStream(System.in);
    for (int first = in.read(); first >= 0; first = in.read()) {
      int length = first | in.read() << 8 | in.read() << 16 | in.read() << 24;
      String header = new String(in.readNBytes(length), StandardCharsets.UTF_8);
      int edges = 0;
      for (int entries : numbers(header, "entries")) {
        in.readNBytes(4 * (numbers(header, "vertices")[0] + 1 + entries));
        edges += entries / 2;
      }
      System.out.println(
          edges % 3 == 0
              ? "netmirror:{\"error\": \"no luck in " + places.get(1) + "\"}"
              : "netmirror:{\"changepoints\": [" + (edges + sum) % 5 + "]}");
    }
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }

  private static int[] numbers(String header, String key) {
    Matcher found = Pattern.compile('"' + key + "\":\\[?(\\d+(,\\d+)*)").matcher(header);
    if (!found.find()) {
      throw new IllegalArgumentException("no " + key + " in " + header);
    }
    return Stream.of(found.group(1).split(",", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
