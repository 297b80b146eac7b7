package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import com.google.common.io.MoreFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Refusal;

/** The folders of a study's shards, on their way into one. */
final class Shards {
  private static final String SAME_BUILD = "; run all shards with one build";

  private Shards() {}

  /**
   * Makes sure that the folders are all shards of one study, and finished. Returns a manifest of
   * theirs.
   */
  static Manifest check(List<Path> folders, Path target) {
    Problems problems = new Problems();
    Map<Path, Manifest> manifests = new LinkedHashMap<>();
    for (Path folder : folders) {
      if (folder.toAbsolutePath().normalize().equals(target.toAbsolutePath().normalize())) {
        problems.add("", folder + " is one of the shards; merge into a folder of its own");
      }
      problems
          .attempt("", () -> new Manifest(SavedJson.read(folder.resolve(SavedJson.MANIFEST))))
          .ifPresent(manifest -> manifests.put(folder, manifest));
    }
    problems.verify();
    Manifest first = requireNonNull(manifests.get(folders.get(0)));
    BitSet present = new BitSet();
    List<Path> strangers = new ArrayList<>();
    manifests.forEach(
        (folder, manifest) -> {
          String difference = difference(manifest, first);
          if (!difference.isEmpty()) {
            strangers.add(folder);
            problems.add(
                "",
                folder + " is no shard of the same study as " + folders.get(0) + ": " + difference);
          } else {
            present.set(manifest.shard().number());
            if (!manifest.json().at("/shard/finished").asBoolean(manifest.complete())) {
              problems.add(
                  "",
                  Message.of(
                      "%s (shard %s) is not finished; its command resumes it",
                      Place.of(folder), manifest.shard()));
            }
          }
        });
    List<String> missing =
        IntStream.rangeClosed(1, first.shard().count())
            .filter(number -> !present.get(number))
            .mapToObj(number -> number + "/" + first.shard().count())
            .toList();
    if (!missing.isEmpty() && strangers.isEmpty()) {
      problems.add("", "missing shards: " + String.join(", ", missing));
    }
    problems.verify();
    return first;
  }

  private static String difference(Manifest one, Manifest other) {
    if (!one.version().equals(other.version())) {
      return "netmirror " + one.version() + " wrote it, not " + other.version() + SAME_BUILD;
    }
    if (!one.changedCode(other.code()).isEmpty()) {
      return "it ran other code for "
          + String.join(", ", one.changedCode(other.code()))
          + SAME_BUILD;
    }
    if (!one.json().has("source") || !one.fingerprint().equals(other.fingerprint())) {
      return "its file, seed or plugins differ; compare their " + SavedJson.MANIFEST;
    }
    if (one.replicates() != other.replicates()) {
      return "it has " + one.replicates() + " replicates, not " + other.replicates();
    }
    return one.shard().count() == other.shard().count()
        ? ""
        : "it is one of " + one.shard().count() + " shards, not " + other.shard().count();
  }

  /**
   * Makes sure that a study means here what it meant to its shards: their results are scored
   * against the truth that it has here.
   */
  static void requireAlike(Manifest shard, Design design) {
    requireAlike(
        "/study", shard.json().path("study"), Json.reread(design.tree(shard.replicates())));
  }

  /**
   * A later release may add parameters, and plugins to a list such as the views of multiview. Real
   * series are taken from the manifest itself.
   */
  private static void requireAlike(String place, JsonNode then, JsonNode now) {
    if (then.path(0).has("name") || then.has("inputs")) {
      return;
    }
    if (then.isObject() && now.isObject()) {
      then.forEachEntry((key, value) -> requireAlike(place + "/" + key, value, now.path(key)));
    } else if (then.path(0).isObject() && then.size() == now.size()) {
      IntStream.range(0, then.size())
          .forEach(k -> requireAlike(place + "/" + k, then.get(k), now.path(k)));
    } else if (!then.equals(now)) {
      throw new Refusal(
          "the plugins here differ from those that the shards ran with: %s in their %s is %s, and"
              + " here %s; merge with the same %s",
          place,
          SavedJson.MANIFEST,
          Ascii.truncate(then.toString(), 80, "..."),
          now.isMissingNode() ? "missing" : Ascii.truncate(now.toString(), 80, "..."),
          Option.PLUGIN_PATH);
    }
  }

  /** Appends their journals to another, which passes over lines that are damaged. */
  static void copy(List<Path> folders, Journal journal) {
    for (Path folder : folders) {
      Path file = folder.resolve(Journal.FILE);
      try (BufferedReader lines =
          MoreFiles.asCharSource(file, StandardCharsets.UTF_8).openBufferedStream()) {
        lines.lines().forEach(journal::append);
      } catch (IOException e) {
        throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
      }
    }
  }
}
