package org.netmirror.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.netmirror.internal.external.Caller;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * Runs one command after another for the R and Python packages. The manual's page on the
 * architecture has the messages.
 */
@Command(
    name = "engine",
    hidden = true,
    description = "Serves the R and Python packages over standard input and output.")
final class EngineCommand extends Subcommand implements Caller {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final BlockingQueue<JsonNode> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<JsonNode> replies = new LinkedBlockingQueue<>();
  private final Map<String, Boolean> flags = new HashMap<>();
  private final Object calling = new Object();
  private volatile long id;

  @Override
  void run() {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    // What a plugin prints must not pass for a message.
    System.setOut(System.err);
    Caller.set(this);
    // A forked copy of the session may keep the pipe open after the session has ended.
    ProcessHandle.current()
        .parent()
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(() -> System.exit(0));
            });
    Thread listener = new Thread(() -> listen(in), "netmirror-requests");
    listener.setDaemon(true);
    listener.start();
    while (true) {
      JsonNode request = Uninterruptibles.takeUninterruptibly(requests);
      id = request.path("id").asLong();
      send(request.has("texts") ? reworded(request) : answer(request));
    }
  }

  @Override
  public String call(String function, Path request) {
    synchronized (calling) {
      send(message().put("call", function).put("file", request.toString()));
      return Uninterruptibles.takeUninterruptibly(replies).toString();
    }
  }

  /**
   * Ends the process with its input, also in the middle of a command: that is how a session cancels
   * one.
   */
  private void listen(BufferedReader in) {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        JsonNode message = JSON.readTree(line);
        if (message.has("reply")) {
          replies.add(message.get("reply"));
        } else if (message.has("id")) {
          requests.add(message);
        }
      }
    } catch (IOException e) {
      main().err.println("error: cannot read a request: " + e.getMessage());
      System.exit(1);
    }
    System.exit(0);
  }

  private ObjectNode answer(JsonNode request) {
    System.setIn(
        new ByteArrayInputStream(
            request.path("input").asText("").getBytes(StandardCharsets.UTF_8)));
    StringWriter out = new StringWriter();
    List<String> warnings = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    PrintWriter err =
        new PrintWriter(
            new StringWriter() {
              @Override
              public void flush() {
                StringBuffer text = getBuffer();
                String lines = text.substring(0, text.lastIndexOf("\n") + 1);
                text.delete(0, lines.length());
                lines
                    .lines()
                    .forEach(
                        line -> {
                          if (line.startsWith("warning: ")) {
                            warnings.add(line.substring("warning: ".length()));
                          } else if (line.startsWith("error: ")) {
                            errors.add(line.substring("error: ".length()));
                          } else if (!errors.isEmpty()) {
                            errors.add(line);
                          } else {
                            send(message().put("progress", dialect(request).of(line)));
                          }
                        });
              }
            },
            true);
    String[] arguments =
        request.path("arguments").valueStream().map(JsonNode::asText).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), err, arguments);
    Dialect dialect = dialect(request);
    ObjectNode answer =
        message()
            .put("status", status)
            .put(
                "output",
                List.of(arguments).contains("--json") ? out.toString() : dialect.of(out.toString()))
            .put("error", dialect.of(String.join("\n", errors)));
    warnings.stream().map(dialect::of).forEach(answer.putArray("warnings")::add);
    return answer;
  }

  private ObjectNode reworded(JsonNode request) {
    ObjectNode answer = message();
    request
        .get("texts")
        .valueStream()
        .map(JsonNode::asText)
        .map(dialect(request)::of)
        .forEach(answer.putArray("texts")::add);
    return answer;
  }

  private synchronized Dialect dialect(JsonNode request) {
    if (flags.isEmpty()) {
      Main.COMMANDS.stream()
          .flatMap(
              type -> CommandLine.Model.CommandSpec.forAnnotatedObject(type).options().stream())
          .forEach(
              option -> flags.put(option.longestName().substring(2), option.arity().max() > 0));
      flags.put("plugin-path", true);
      flags.put("verbose", false);
    }
    return new Dialect(
        request.path("language").asText(),
        request
            .path("names")
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, name -> name.getValue().asText())),
        flags);
  }

  private ObjectNode message() {
    return JSON.createObjectNode().put("id", id);
  }

  private void send(ObjectNode message) {
    main().out.println(message);
    main().out.flush();
  }
}
