package org.netmirror.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Speaks the protocol of the external plugins, well or badly, and leaves its process id in a file.
 */
final class FakeProgram {
  private FakeProgram() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Files.createFile(Path.of(ProcessHandle.current().pid() + ".pid"));
    boolean ids = arguments[0].equals("ids");
    System.out.println(
        "netmirror: starting\nnetmirror:" + (ids ? "{\"protocol\": 1, \"ids\": true}" : "{}"));
    for (byte[] size = System.in.readNBytes(4); size.length == 4; size = System.in.readNBytes(4)) {
      String text =
          new String(
              System.in.readNBytes(ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt()),
              StandardCharsets.UTF_8);
      int seed = numbers(text, "seed")[0];
      for (int entries : numbers(text, "entries")) {
        System.in.skipNBytes(4L * (numbers(text, "vertices")[0] + 1 + entries));
      }
      System.err.println("working");
      String reply = "\"changepoints\": [" + seed % 5 + "]}";
      if (text.contains("\"test\"")) {
        System.out.println(
            "netmirror:{\"pValue\": 0.01, \"statistic\": "
                + new String[] {"{}", "\"Inf\"", "null", "Infinity", "\"NA\""}
                    [numbers(text, "id")[0] % 5]
                + "}");
        continue;
      }
      if (text.contains("\"measure\"")) {
        System.out.println(
            "netmirror:{\"distances\": "
                + IntStream.range(0, 16)
                    .mapToObj(
                        s ->
                            IntStream.range(0, 16)
                                .mapToObj(t -> Math.abs(Math.min(s, 7) - Math.min(t, 7)))
                                .toList())
                    .toList()
                + "}");
        continue;
      }
      switch (ids || seed % 2 == 0 ? arguments[0] : "well") {
        case "crash" -> System.exit(3);
        case "hang" -> Thread.sleep(600_000);
        case "garbled" -> System.out.println("netmirror:{changepoints");
        case "outside" -> System.out.println("netmirror:{\"changepoints\": [99]}");
        case "chatty" -> {
          System.err.println("netmirror:{\"changepoints\": [9]}");
          System.out.println("netmirror: at work");
          Thread.sleep(50);
          System.out.println("netmirror:{" + reply);
        }
        case "ids" -> {
          System.out.println("netmirror:{\"changepoints\": [9]}");
          System.out.println("netmirror:busy");
          System.out.println("netmirror:{\"id\": " + numbers(text, "id")[0] + ", " + reply);
        }
        case "twice" -> {
          System.out.println("netmirror:{" + reply);
          Thread.sleep(50);
          System.out.println("netmirror:{" + reply);
        }
        default -> System.out.println("netmirror:{" + reply);
      }
    }
  }

  private static int[] numbers(String json, String key) {
    String list = json.replaceFirst(".*\"" + key + "\": ?(\\[[^]]*|\\d+).*", "$1");
    return Pattern.compile("\\d+")
        .matcher(list)
        .results()
        .mapToInt(each -> Integer.parseInt(each.group()))
        .toArray();
  }
}
