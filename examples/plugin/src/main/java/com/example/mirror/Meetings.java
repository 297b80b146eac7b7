package com.example.mirror;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/** Reads lines such as {@code 2024-03-01: ann bob eve}, and joins all who met. */
@PluginInfo(name = "meetings", summary = "Files ending in .meetings: a time, a colon and who met.")
public record Meetings() implements Format {
  @Override
  public boolean recognizes(Input input) {
    return input.name().endsWith(".meetings");
  }

  @Override
  public void read(Input input, Contents contents) throws IOException {
    Consumer<List<String>> rows = contents.table(List.of("time", "source", "target"));
    try (var lines =
        new LineNumberReader(new InputStreamReader(input.open(), StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] parts = line.split(": ", 2);
        if (parts.length < 2) {
          throw input.error("line " + lines.getLineNumber() + " has no ': ' after its time");
        }
        String[] people = parts[1].strip().split(" +", -1);
        for (int i = 0; i < people.length; i++) {
          for (int j = 0; j < i; j++) {
            rows.accept(List.of(parts[0], people[i], people[j]));
          }
        }
      }
    }
  }
}
