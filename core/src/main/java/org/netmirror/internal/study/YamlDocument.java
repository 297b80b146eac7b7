package org.netmirror.internal.study;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A YAML text as maps, lists and strings, with the line of every key. No scalar is interpreted
 * here, so "no" and "010" stay as written.
 */
final class YamlDocument {
  private static final int MAX_NODES = 200_000;
  private static final int MAX_DEPTH = 20;

  private final String name;
  private final Map<List<String>, Integer> lines = new HashMap<>();
  private final Map<String, Object> root;
  private int nodes;

  YamlDocument(String name, String text) {
    this.name = name;
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try {
      if (!(new Yaml(options).compose(new StringReader(text)) instanceof MappingNode mapping)) {
        throw new BadInputException(name + ": expected lines of the form 'key: value'");
      }
      root = map(mapping, List.of());
    } catch (MarkedYAMLException e) {
      Place place = new Place(name, e.getProblemMark().getLine() + 1);
      throw new Refusal(e, "%s: not valid YAML: %s", place, e.getProblem());
    } catch (YAMLException e) {
      throw new BadInputException(name + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  Map<String, Object> root() {
    return root;
  }

  /** Returns the items of a list; any other value is its only one. */
  static List<?> items(Object written) {
    return written instanceof List<?> list ? list : List.of(written);
  }

  /** Returns the file and line of a key, for a message. */
  String place(String... path) {
    Integer line = lines.get(List.of(path));
    return name
        + (line == null ? "" : ", line " + line)
        + (path.length == 0 ? "" : ": " + String.join(".", path));
  }

  private Map<String, Object> map(MappingNode mapping, List<String> path) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String key = convert(entry.getKeyNode(), path).toString();
      List<String> below = Stream.concat(path.stream(), Stream.of(key)).toList();
      lines.put(below, entry.getKeyNode().getStartMark().getLine() + 1);
      if (map.put(key, convert(entry.getValueNode(), below)) != null) {
        throw new BadInputException(
            place(below.toArray(String[]::new)) + ": this key is given twice");
      }
    }
    return map;
  }

  private Object convert(Node node, List<String> path) {
    if (++nodes > MAX_NODES || path.size() > MAX_DEPTH) {
      throw new BadInputException(
          name + ": too large or too deeply nested for a study; does an alias refer to itself?");
    }
    if (node instanceof MappingNode mapping) {
      return map(mapping, path);
    }
    if (node instanceof SequenceNode sequence) {
      List<String> below = Stream.concat(path.stream(), Stream.of("[]")).toList();
      return sequence.getValue().stream().map(item -> convert(item, below)).toList();
    }
    return ((ScalarNode) node).getValue();
  }
}
