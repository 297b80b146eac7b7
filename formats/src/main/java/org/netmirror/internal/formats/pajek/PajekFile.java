package org.netmirror.internal.formats.pajek;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.MemoryBudget;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.nodes.TextBytes;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Listener;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** A Pajek network or project. Partitions, vectors and the like are passed over. */
final class PajekFile {
  private static final int MOST_RELATIONS = NetworkSeries.MAX_SNAPSHOTS;

  private final Format.Contents contents;
  private final PajekLines lines;
  private final FileGraphs graphs;
  private final MemoryBudget budget;
  private final List<PajekNetwork> networks = new ArrayList<>();
  private @Nullable PajekNetwork network;
  private String section = "*network";
  private String name = "";
  private int relation;

  private PajekFile(Format.Input file, Format.Contents contents, InputStream in)
      throws IOException {
    this.contents = contents;
    this.lines = new PajekLines(new TextBytes(file, in));
    this.graphs = new FileGraphs(file, contents, "Pajek");
    this.budget = graphs.budget;
  }

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    try (InputStream in = Texts.open(file)) {
      PajekFile pajek = new PajekFile(file, contents, in);
      pajek.parse();
      pajek.handOver();
    }
  }

  private void parse() throws IOException {
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      if (words.get(0).startsWith("*")) {
        endSection();
        header(words);
      } else if (!section.isEmpty()) {
        row(words);
      }
    }
    endSection();
    if (networks.isEmpty()) {
      throw graphs.error("this Pajek file holds no network with a line *Vertices");
    }
  }

  private void header(List<String> words) {
    String keyword = words.get(0).toLowerCase(Locale.ROOT);
    String rest = String.join(" ", words.subList(1, words.size()));
    switch (keyword) {
      case "*network" -> {
        name = PajekLines.unquoted(rest);
        budget.spend(name.length());
        network = null;
      }
      case "*vertices" -> {
        if (section.isEmpty()) {
          return;
        }
        String title = name.isEmpty() ? Integer.toString(networks.size() + 1) : name;
        network = new PajekNetwork(title, words, lines, graphs);
        name = "";
        networks.add(network);
        budget.requireSnapshots(networks.size());
      }
      case "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix" -> {
        Matcher numbered = Pattern.compile("\\s*:\\s*(\\d+)\\s*(.*)").matcher(rest);
        relation = 0;
        if (numbered.matches()) {
          relation = lines.whole(numbered.group(1), "a relation", 0, MOST_RELATIONS);
          String title = numbered.group(2).isEmpty() ? numbered.group(1) : numbered.group(2);
          budget.spend(numbered.group(2).length());
          current().relations.putIfAbsent(relation, PajekLines.unquoted(title));
        }
      }
      case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
        contents.count("partitions, vectors and the like passed over: #", 1);
        network = null;
        keyword = "";
      }
      default ->
          throw lines.error(
              "the Pajek section %s is not read; save the network with *Arcs, *Edges or *Matrix,"
                  + " and times as intervals",
              Spelling.quote(words.get(0)));
    }
    section = keyword;
  }

  private void row(List<String> line) {
    boolean own = line.size() > 1 && line.get(0).endsWith(":");
    int number =
        own ? lines.whole(line.get(0).replace(":", ""), "a relation", 0, MOST_RELATIONS) : relation;
    List<String> words = own ? line.subList(1, line.size()) : line;
    switch (section) {
      case "*arcs", "*edges" -> current().pair(words, section.equals("*arcs"), number);
      case "*arcslist", "*edgeslist" -> current().list(words, section.equals("*arcslist"), number);
      case "*matrix" -> current().matrix(words, number);
      default -> current().vertex(words);
    }
  }

  private void endSection() {
    if (section.equals("*matrix")) {
      current().endMatrix();
    }
  }

  private PajekNetwork current() {
    if (network == null) {
      throw lines.error("a Pajek network must start with a line such as *Vertices 10");
    }
    return network;
  }

  private void handOver() {

    List<PajekNetwork> chosen = choose("networks", networks, each -> each.name);
    if (chosen.isEmpty()) {
      List<PajekNetwork> timed = networks.stream().filter(PajekNetwork::isTimed).toList();
      if (timed.size() > 1) {
        throw graphs.error(
            "it holds several networks with times: %s; choose with %s",
            listed(timed.stream().map(each -> each.name)), Option.OBJECT);
      }
      chosen = timed.isEmpty() ? networks : timed;
    }
    if (networks.size() > 1) {
      Message note =
          Message.of(
              "of the project's %s networks, read: %s; %s chooses others",
              networks.size(), listed(chosen.stream().map(each -> each.name)), Option.OBJECT);
      ((Listener) contents).note(note);
    }
    for (PajekNetwork each : chosen) {
      addGraphs(each, chosen.size() == 1 && contents.alone());
    }
    graphs.handOver();
  }

  /** Relations are layers, unless --object names some: without times, those are snapshots. */
  private void addGraphs(PajekNetwork each, boolean alone) {
    List<Map.Entry<Integer, String>> all = List.copyOf(each.relations.entrySet());
    List<Map.Entry<Integer, String>> named = choose("relations", all, Map.Entry::getValue);
    if (!named.isEmpty() && !contents.flag("layers").isEmpty()) {
      throw graphs.error(
          "both %s and %s choose its relations; give one of them", Option.OBJECT, Option.LAYERS);
    }
    if (named.isEmpty() && all.size() > 1 && alone && !each.isTimed()) {
      throw graphs.error(
          "it has no times, so its relations %s are the layers of one snapshot; if they are the"
              + " snapshots, name them in order with %s",
          listed(all.stream().map(Map.Entry::getValue)), Option.OBJECT);
    }
    if (named.size() > 1 && !each.isTimed()) {
      named.forEach(one -> add(each, Set.of(one.getKey()), one.getValue()));
    } else {
      Set<Integer> numbers = named.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
      boolean layers = named.isEmpty() && !all.isEmpty();
      add(
          each,
          layers ? contents.layers(each.relations) : numbers,
          networks.size() > 1 ? each.name : "");
    }
  }

  private void add(PajekNetwork each, Set<Integer> relations, String label) {
    NodeGraph graph = each.graph(relations);
    graph.label = label;
    graphs.add(graph);
  }

  /** Returns those that --object names, in its order. */
  private <T> List<T> choose(String kind, List<T> candidates, Function<T, String> nameOf) {
    List<String> wanted = contents.objects();
    for (String object : wanted) {
      // It may also name this file, as an entry of an archive.
      if (candidates.size() > 1
          && !graphs.file.name().contains(object)
          && networks.stream().noneMatch(each -> each.name.equals(object))
          && networks.stream().noneMatch(each -> each.relations.containsValue(object))) {
        throw graphs.error(
            "%s: it holds no %s; its %s are %s",
            Option.OBJECT, Spelling.quote(object), kind, listed(candidates.stream().map(nameOf)));
      }
    }
    return wanted.stream()
        .flatMap(object -> candidates.stream().filter(each -> nameOf.apply(each).equals(object)))
        .toList();
  }

  private static String listed(Stream<String> names) {
    List<String> all = names.map(Spelling::quote).toList();
    return String.join(", ", all.subList(0, Math.min(20, all.size())))
        + (all.size() > 20 ? " and more" : "");
  }
}
