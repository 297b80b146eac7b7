package org.netmirror.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The versions that a result was computed with. */
public final class Provenance {
  /** The version of study files and of single results that this release writes. */
  public static final int FORMAT_VERSION = 1;

  private Provenance() {}

  /** Returns the version of netmirror. */
  public static String version() {
    try (InputStream in = requireNonNull(Provenance.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the versions, the seed and the command if there was one, as a JSON tree. */
  public static Map<String, Object> tree(long seed, @Nullable String command) {
    return Json.object(
        "netmirror",
        version(),
        "java",
        System.getProperty("java.version"),
        "seed",
        seed,
        "command",
        command);
  }

  /** Returns the files that were read, with their SHA-256, as a JSON tree. */
  public static List<Map<String, Object>> inputs(Map<String, String> hashes) {
    return hashes.entrySet().stream()
        .map(file -> Json.object("file", file.getKey(), "sha256", file.getValue()))
        .toList();
  }
}
