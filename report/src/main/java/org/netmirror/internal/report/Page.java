package org.netmirror.internal.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Message;

/**
 * One self-contained HTML page under construction, with its figures and side files. All text given
 * to it is escaped here.
 */
final class Page {

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, Consumer<Path>> files = new LinkedHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private @Nullable String failure;
  private boolean inGrid;

  Page(String title) {
    this.title = title;
    element("h1", title);
  }

  void heading(String text) {
    element("h2", text);
  }

  void paragraph(String text) {
    element("p", text);
  }

  void finding(String text) {
    html("<p class=\"finding\">" + Escape.html(text) + "</p>\n");
  }

  void warning(String text) {
    html("<p class=\"warning\"><strong>Warning:</strong> " + Escape.html(text) + "</p>\n");
  }

  /** Adds a warning that shows its first line, and the rest on a click. */
  void foldedWarning(String text) {
    html(
        "<details class=\"warning\"><summary>Warning: "
            + Escape.html(text)
            + "</summary></details>\n");
  }

  void code(String text) {
    element("pre", text);
  }

  void list(List<String> items) {
    html(
        items.stream()
            .map(item -> "<li>" + Escape.html(item) + "</li>\n")
            .collect(Collectors.joining("", "<ul>\n", "</ul>\n")));
  }

  void table(Table table) {
    html("<div class=\"scroll\">" + table.html() + "</div>\n");
  }

  /**
   * Adds a table whose last column holds sentences. Where the page is narrow, they go beneath their
   * rows.
   */
  void described(Table table) {
    html("<div class=\"described\">" + table.withoutEmptyColumns().html() + "</div>\n");
  }

  /** Adds a table of many columns, cut into blocks that fit the page. */
  void blocks(Table table) {
    html(new Blocks(table).html());
  }

  /** Adds a table of many rows. Where the page is narrow, each row takes several lines. */
  void records(Table table) {
    html("<div class=\"records\">" + table.html() + "</div>\n");
  }

  /** Adds content that the reader can fold away. */
  void fold(String summary, boolean open, Runnable content) {
    html("<details" + (open ? " open" : "") + "><summary>" + Escape.html(summary) + "</summary>\n");
    content.run();
    html("</details>\n");
  }

  /** Has a further file written beside the page. */
  void attach(String name, Consumer<Path> writer) {
    files.put(name, writer);
  }

  void attachText(String name, String text) {
    attach(name, file -> AtomicFile.write(file, text));
  }

  /** Draws a figure now. If that fails, as without fonts, the page goes on without it. */
  void figure(String wantedName, String caption, Supplier<? extends Drawing> figure) {
    String stem = wantedName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    int use = uses.merge(stem, 1, Integer::sum);
    String name = stem + (use == 1 ? "" : "--" + use);
    try {
      Drawing drawn = figure.get();
      String svg = drawn.svg(name);
      attachText(
          ResultFolder.FIGURES + "/" + name + ".svg",
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
      body.append(inGrid ? "" : "<div class=\"figures\">\n")
          .append("<figure id=\"")
          .append(name)
          .append(drawn.isWide() ? "\" class=\"wide\">" : "\">")
          .append(svg)
          .append(caption.isEmpty() ? "" : "<figcaption>" + Escape.html(caption) + "</figcaption>")
          .append("</figure>\n");
      inGrid = true;
    } catch (RuntimeException | Error e) {
      failure = failure != null ? failure : name + ": " + Throwables.getRootCause(e);
    }
  }

  /** Adds the versions and the command that reproduces the result. */
  void provenance(JsonNode provenance) {
    heading("Reproduce");
    if (provenance.has("command")) {
      code(provenance.get("command").asText());
    }
    String release = provenance.path("netmirror").asText();
    String java = provenance.path("java").asText();
    paragraph(
        "netmirror %s on Java %s, seed %s."
            .formatted(release, java, provenance.path("seed").asText()));
    if (provenance.has("merge")) {
      paragraph(
          "That release ran the study in "
              + Numbers.count(provenance.at("/merge/shards").asLong(), "shard")
              + (provenance.has("command") ? ", one of them by this command" : "")
              + ". netmirror "
              + provenance.at("/merge/netmirror").asText()
              + " merged and scored their results.");
    }
    if (provenance.has("inputs")) {
      List<String> sums =
          Json.list(
              provenance.get("inputs"),
              input -> input.path("sha256").asText() + "  " + input.path("file").asText());
      fold("SHA-256 of the input", false, () -> code(String.join("\n", sums)));
    }
  }

  /** Ends the page, and returns why figures are missing, if any are. */
  Optional<Message> finish() {
    html("");
    if (failure == null) {
      return Optional.empty();
    }
    Message problem =
        Message.of(
            "figures could not be drawn (%s). The numbers are saved; on a machine with fonts and a"
                + " full JDK, %s draws them",
            failure, Command.REPORT);
    warning(problem.toString());
    return Optional.of(problem);
  }

  /** Writes the page and its files. */
  void write(Path folder) {
    files.forEach((name, writer) -> writer.accept(folder.resolve(name)));
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream("page.html"))) {
      String head = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      AtomicFile.write(
          folder.resolve(ResultFolder.REPORT),
          head.replace("{title}", Escape.html(title)) + body + "</main>\n</body>\n</html>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void element(String tag, String text) {
    html("<" + tag + ">" + Escape.html(text) + "</" + tag + ">\n");
  }

  private void html(String markup) {
    body.append(inGrid ? "</div>\n" : "").append(markup);
    inGrid = false;
  }
}
