package org.netmirror.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.netmirror.internal.external.Caller;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.options.Choice;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Spelling;

/**
 * Runs one command after another for the R and Python packages. The manual's page on the
 * architecture has the messages.
 */
final class EngineCommand implements Caller {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final BlockingQueue<JsonNode> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<JsonNode> replies = new LinkedBlockingQueue<>();
  private final Terminal pipes;
  private final Object calling = new Object();
  private volatile long id;

  EngineCommand(Terminal pipes) {
    this.pipes = pipes;
  }

  /** Never returns. */
  int serve() {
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
      send(answer(request));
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
      pipes.error("cannot read a request: " + e.getMessage());
      System.exit(1);
    }
    System.exit(0);
  }

  private ObjectNode answer(JsonNode request) {
    // A command that reads standard input must not take the requests.
    System.setIn(
        new ByteArrayInputStream(
            request.path("input").asText("").getBytes(StandardCharsets.UTF_8)));
    StringWriter out = new StringWriter();
    Session session = new Session(request, out);
    String[] arguments =
        request.path("arguments").valueStream().map(JsonNode::asText).toArray(String[]::new);
    int status = Main.run(session, arguments);
    return session
        .answer
        .put("status", status)
        .put("output", out.toString())
        .put("error", String.join("\n", session.errors));
  }

  /** One call of a package's function. */
  private final class Session extends Terminal {
    final ObjectNode answer = message();
    final List<String> errors = new ArrayList<>();
    private final String copy;

    Session(JsonNode request, StringWriter out) {
      super(
          new PrintWriter(out),
          new PrintWriter(new ProgressLines(), true),
          request.path("provenance").textValue(),
          dialectOf(request));
      copy = request.path("copy").asText();
    }

    @Override
    void warn(String text) {
      answer.withArrayProperty("warnings").add(Spelling.inertLines(text));
    }

    @Override
    void error(String text) {
      errors.add(Spelling.inertLines(text));
    }

    @Override
    void trace(Throwable failure) {
      errors.add(Throwables.getStackTraceAsString(failure).stripTrailing());
    }

    /** By the time the package reads the folder, another run may have replaced its result. */
    @Override
    void saved(Path folder, List<String> notes) throws IOException {
      Choice.among(notes, Option.COLUMNS).ifPresent(roles -> answer.put("columns", roles));
      if (!copy.isEmpty()) {
        Path own = Files.createDirectory(Path.of(copy));
        for (Map.Entry<String, Path> file : ResultFolder.numbers(folder).entrySet()) {
          Files.copy(file.getValue(), own.resolve(file.getKey()));
        }
      }
    }
  }

  /** Sends what is said beside a result, a line at a time. */
  private final class ProgressLines extends StringWriter {
    @Override
    public void flush() {
      toString().lines().forEach(line -> send(message().put("progress", line)));
      getBuffer().setLength(0);
    }
  }

  private static Dialect dialectOf(JsonNode request) {
    Map<String, Dialect.Alias> aliases = new HashMap<>();
    request
        .path("names")
        .forEachEntry(
            (path, name) ->
                aliases.put(
                    path,
                    new Dialect.Alias(
                        name.path("name").asText(name.asText()), name.path("firstRow").asInt())));
    String language = request.path("language").asText().toUpperCase(Locale.ROOT);
    return new Dialect(Dialect.Language.valueOf(language), aliases);
  }

  private ObjectNode message() {
    return JSON.createObjectNode().put("id", id);
  }

  private void send(ObjectNode message) {
    pipes.out.println(message);
    pipes.out.flush();
  }
}
