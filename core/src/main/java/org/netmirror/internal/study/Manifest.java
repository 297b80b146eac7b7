package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;

/** The manifest of a study's folder, as an earlier run left it; empty if there is none. */
record Manifest(JsonNode json) {
  static final Manifest NONE = new Manifest(MissingNode.getInstance());

  /** Tells whether the tables are written. */
  boolean complete() {
    return json.path("complete").asBoolean();
  }

  boolean exists() {
    return !json.isMissingNode();
  }

  int replicates() {
    return json.at("/study/replicates").asInt();
  }

  String fingerprint() {
    return json.path("fingerprint").asText();
  }

  /** Returns the release that computed the results. */
  String version() {
    return json.at("/provenance/netmirror").asText();
  }

  /** Returns the hash of each plugin's code, by its name. */
  Map<String, String> code() {
    return json.path("code")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, hash -> hash.getValue().asText()));
  }

  /** Returns the keys of a method's series and its own, and then the same for its null, if any. */
  List<String> keys(int cell, String method) {
    return Splitter.onPattern("[ /]")
        .omitEmptyStrings()
        .splitToList(json.path("keys").path(cell).path(method).asText());
  }

  /** Returns a real series as it was read then, without its graphs. */
  DataCell data(String name) {
    JsonNode cell =
        json.at("/study/cells")
            .valueStream()
            .filter(each -> each.at("/data/name").asText().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("the manifest of the shards lacks this series"));
    JsonNode data = cell.path("data");
    return new DataCell(
        new DataCell.Facts(
            name,
            Map.of(),
            Map.of(),
            data.path("vertices").asInt(),
            Json.texts(data.path("times")),
            Json.list(cell.path("changepoints"), time -> time.asInt() - 1),
            data.path("margin").asInt(),
            Json.texts(data.path("warnings")),
            ""),
        null);
  }

  Shard shard() {
    return json.has("shard")
        ? new Shard(json.at("/shard/number").asInt(), json.at("/shard/count").asInt())
        : Shard.WHOLE;
  }

  StudyText text() {
    JsonNode source = json.path("source");
    return new StudyText(
        source.path("file").asText(),
        source.path("text").asText(),
        source.path("folder").asText(),
        Json.texts(source.path("methods")),
        new StudyText.ExtraData(
            Json.texts(source.at("/data/entries")), source.at("/data/folder").asText()),
        Json.texts(source.path("only")),
        false);
  }

  /** Returns the names of the methods. */
  Set<String> methods() {
    return Sets.newHashSet(json.at("/study/cells/0/methods").fieldNames());
  }

  static Map<String, Object> tree(
      Plan plan,
      StudyText text,
      int replicates,
      Shard shard,
      boolean finished,
      @Nullable String command) {
    boolean whole = shard.equals(Shard.WHOLE);
    return Json.object(
        "formatVersion",
        SavedJson.STUDY_VERSION,
        "complete",
        finished && whole,
        "shard",
        whole
            ? null
            : Json.object("number", shard.number(), "count", shard.count(), "finished", finished),
        "fingerprint",
        plan.fingerprint(),
        "study",
        plan.design().tree(replicates),
        "code",
        plan.keys().code(),
        "keys",
        plan.entries().stream().map(cell -> keysOf(cell, plan)).toList(),
        "source",
        source(text, !plan.design().data().isEmpty()),
        "provenance",
        Provenance.tree(plan.design().seed(), command));
  }

  private static Map<String, String> keysOf(List<Plan.Entry> cell, Plan plan) {
    Map<String, String> keys = new LinkedHashMap<>();
    cell.forEach(entry -> keys.put(entry.name(), plan.key(entry)));
    return keys;
  }

  private static Map<String, Object> source(StudyText text, boolean real) {
    List<String> added = text.extraData().lines();
    String base = Path.of(text.extraData().folder()).toAbsolutePath().toString();
    return Json.object(
        "file",
        text.fileName(),
        "text",
        text.yaml(),
        "folder",
        real ? Path.of(text.folder()).toAbsolutePath().toString() : "",
        "methods",
        text.extraMethods(),
        "data",
        added.isEmpty() ? null : Json.object("entries", added, "folder", base),
        "only",
        text.only().isEmpty() ? null : text.only());
  }

  /**
   * Returns the manifest of the merge of this shard with its fellows. What says how the results
   * came about stays as it is.
   */
  Map<String, Object> merged(boolean finished) {
    ObjectNode whole = json.<ObjectNode>deepCopy().put("complete", finished).without("shard");
    whole
        .withObject("/provenance/merge")
        .put("netmirror", Provenance.version())
        .put("shards", shard().count());
    return new ObjectMapper().convertValue(whole, new TypeReference<>() {});
  }

  /** Returns this manifest with the methods of a design, those that it lacks being another's. */
  Manifest joined(Manifest other, Design design) {
    ObjectNode both = json.deepCopy();
    Set<String> names = design.cells().get(0).methods().keySet();
    Set<String> own = methods();
    for (int k = 0; k < design.cells().size(); k++) {
      for (String at : List.of("/study/cells/" + k + "/methods", "/keys/" + k)) {
        ObjectNode methods = both.withObject(at).removeAll();
        names.forEach(
            name -> methods.set(name, (own.contains(name) ? json : other.json).at(at).get(name)));
      }
    }
    other.json.path("code").forEachEntry(both.withObject("/code")::putIfAbsent);
    names.forEach(both.withArray("/source/only").removeAll()::add);
    return new Manifest(
        both.put("fingerprint", Keys.hash(List.of(fingerprint(), other.fingerprint()))));
  }

  /** Tells whether this manifest has a method as a design does, on the series of another. */
  boolean has(String method, Design design, Manifest other) {
    String any = other.methods().iterator().next();
    for (int k = 0; k < design.cells().size(); k++) {
      JsonNode stages =
          Json.reread(requireNonNull(design.cells().get(k).methods().get(method)).tree());
      if (!json.at("/study/cells/" + k + "/methods").path(method).equals(stages)
          || keys(k, method).indexOf(other.keys(k, any).get(0)) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the tables of this manifest hold results that those of a plan will not. */
  boolean outdatedBy(Plan plan) {
    Set<String> kept = plan.allEntries().stream().map(plan::key).collect(Collectors.toSet());
    List<String> metrics = plan.design().metrics().stream().map(Specs::text).toList();
    return !json.has("keys")
        || json.path("keys")
            .valueStream()
            .flatMap(JsonNode::valueStream)
            .anyMatch(key -> !kept.contains(key.asText()))
        || !metrics.containsAll(Json.texts(json.at("/study/metrics")))
        || !changedCode(plan.keys().code()).isEmpty();
  }

  /** Returns what says why an entry of a plan lacks results. */
  Function<Plan.Entry, String> reasons(Plan plan) {
    Map<List<String>, Integer> cells = new HashMap<>();
    for (JsonNode cell : json.at("/study/cells")) {
      cells.put(Json.texts(cell.path("grid")), cells.size());
    }
    Set<String> changedCode = changedCode(plan.keys().code());
    return entry -> {
      int index = cells.getOrDefault(entry.cell().labels(), -1);
      JsonNode cell = json.at("/study/cells").path(index);
      JsonNode method = cell.path("methods").path(entry.name());
      if (!exists()
          || json.path("keys").path(index).path(entry.name()).asText().equals(plan.key(entry))) {
        return "they were not done yet";
      }
      if (method.isMissingNode()) {
        return cell.isMissingNode() ? "the cell is new" : "the method is new";
      }
      Map<String, Object> now = new LinkedHashMap<>(entry.origin().tree());
      now.putAll(entry.method().tree());
      JsonNode present = Json.reread(now);
      List<String> reasons = new ArrayList<>();
      present.findValuesAsText("name").stream()
          .filter(changedCode::contains)
          .distinct()
          .forEach(name -> reasons.add("the code of " + name + " changed"));
      for (Map.Entry<String, JsonNode> stage : present.properties()) {
        JsonNode before = (method.has(stage.getKey()) ? method : cell).path(stage.getKey());
        differences(stage.getKey(), before, stage.getValue(), reasons);
      }
      return reasons.isEmpty()
          ? (json.has("keys") ? "its series or its null changed" : "they were not done yet")
          : String.join("; ", reasons);
    };
  }

  /** Returns the plugins that this manifest has with other code. */
  Set<String> changedCode(Map<String, String> now) {
    return new TreeSet<>(Maps.difference(code(), now).entriesDiffering().keySet());
  }

  private static void differences(
      String stage, JsonNode before, JsonNode now, List<String> reasons) {
    if (before.isMissingNode() || before.equals(now)) {
      return;
    }
    if (stage.equals("data") || !before.path("name").equals(now.path("name"))) {
      reasons.add("the " + stage + " changed");
      return;
    }
    String plugin = now.path("name").asText();
    now.forEachEntry(
        (key, value) -> {
          if (!value.equals(before.path(key))) {
            Object was = before.has(key) ? before.get(key) : "not there";
            reasons.add(key + " of " + plugin + " was " + was + ", and is " + value);
          }
        });
  }
}
