package org.netmirror.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Speaks the protocol of the external plugins, well or badly, and leaves its process id in a file.
 */
final class FakeProgram {
  private FakeProgram() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Files.createFile(Path.of(ProcessHandle.current().pid() + ".pid"));
    System.out.println("starting\nnetmirror:{}");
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
      switch (seed % 2 == 0 ? arguments[0] : "well") {
        case "crash" -> System.exit(3);
        case "hang" -> Thread.sleep(600_000);
        case "garbled" -> System.out.println("netmirror:{changepoints");
        case "outside" -> System.out.println("netmirror:{\"changepoints\": [99]}");
        default -> System.out.println("netmirror:{\"changepoints\": [" + seed % 5 + "]}");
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
