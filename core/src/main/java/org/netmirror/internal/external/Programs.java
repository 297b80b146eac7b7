package org.netmirror.internal.external;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.plugins.Injected;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Plugin;

/** The programs of one study: whether they may run, where, and their living children. */
public final class Programs implements Injected, AutoCloseable {

  private final Path folder;
  private final Relocation relocation;
  private final boolean allowed;
  private final Set<List<String>> commands = new CopyOnWriteArraySet<>();
  private final Map<External, Queue<Child>> idle = new ConcurrentHashMap<>();
  private final Map<External, ExternalModel.Outline> outlines = new ConcurrentHashMap<>();
  private final Set<String> outOfStep = new CopyOnWriteArraySet<>();
  private final Set<Child> living = new HashSet<>();
  private final Thread onExit = new Thread(this::killAll);
  private boolean started;
  private boolean closed;

  /** An Error passes the study by, so an interrupted replicate is not saved as a failure. */
  private static final class Stopped extends Error {
    private static final long serialVersionUID = 1;

    Stopped() {
      super("the run was stopped", null, false, false);
    }
  }

  /** Takes the folder of the study file. */
  public Programs(Path folder, boolean allowed) {
    this(folder, Relocation.NONE, allowed);
  }

  /** Takes the copy of a study's scripts on another machine. */
  public Programs(ScriptCopy copy, boolean allowed) {
    this(copy.folder(), copy, allowed);
  }

  private Programs(Path folder, Relocation relocation, boolean allowed) {
    this.folder = folder.toAbsolutePath();
    this.relocation = relocation;
    this.allowed = allowed;
  }

  /** Returns the plugin; if it is a program, as one that this study runs. */
  public Plugin adopt(Plugin plugin) {
    if (plugin instanceof External external) {
      new Checks()
          .that(
              !external.command().isEmpty(),
              "external needs a command, as in {name: external, command: [python3, mine.py]}")
          .verify();
      if (!CallerFunctions.isOne(external)) {
        commands.add(external.command());
      }
      return external.runBy(this);
    }
    return plugin;
  }

  /** Refuses a study with programs, unless the user has allowed them. */
  public void requirePermission() {
    if (!allowed && !commands.isEmpty()) {
      throw new Refusal(
          "the study runs programs: %s. They can do all that you can; if you trust them, give %s",
          commands.stream().map(Spelling::shellWords).collect(Collectors.joining("; ")),
          Option.ALLOW_EXTERNAL);
    }
  }

  /** Returns a hash of the files that the words of a plugin's command name. */
  public static String scripts(External plugin) {
    return owner(plugin).relocation.hash(plugin.command()).orElseGet(() -> hashFiles(plugin));
  }

  private static String hashFiles(External plugin) {
    Path folder = owner(plugin).folder;
    Hasher hash = Hashing.sha256().newHasher();
    for (String word : plugin.command()) {
      File file = new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word);
      try {
        if (file.isFile()) {
          hash.putBytes(MoreFiles.asByteSource(file.toPath()).hash(Hashing.sha256()).asBytes());
        }
      } catch (IOException e) {
        throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
      }
    }
    return hash.hash().toString();
  }

  static ExternalModel.Outline outline(ExternalModel model) {
    return owner(model)
        .outlines
        .computeIfAbsent(
            model, unused -> call(model, Request.toDraw(new SplittableRandom(0)), Reply::outline));
  }

  /** Returns what a reader makes of the plugin's reply. */
  static <T> T call(External plugin, Request request, Function<Reply, T> reader) {
    return CallerFunctions.isOne(plugin)
        ? CallerFunctions.call(plugin, request).read(reader)
        : owner(plugin).ask(plugin, request, reader);
  }

  @Override
  public void close() {
    for (Child child : Iterables.concat(idle.values())) {
      child.dismiss();
      noteSurplus(child);
    }
    idle.clear();
    if (killAll()) {
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException exiting) {
        // The hook is running, and finds nothing left to do.
      }
    }
    if (!outOfStep.isEmpty()) {
      throw new BadInputException(
          Spelling.quote(outOfStep.iterator().next())
              + " replied twice to one request, so its answers may belong to other series; mend it,"
              + " and run the study again");
    }
  }

  private boolean noteSurplus(Child child) {
    boolean surplus = child.saidTooMuch();
    if (surplus) {
      outOfStep.add(child.name());
    }
    return surplus;
  }

  private static Programs owner(External plugin) {
    Programs owner = plugin.programs();
    if (owner == null) {
      throw new Refusal(
          "external runs only in a study, with %s; a study's 'data' takes your own files",
          Option.ALLOW_EXTERNAL);
    }
    return owner;
  }

  /** A child serves again only once its reply has proved to be one. */
  private <T> T ask(External plugin, Request request, Function<Reply, T> reader) {
    requirePermission();
    Queue<Child> waiting = idle.computeIfAbsent(plugin, unused -> new ConcurrentLinkedQueue<>());
    Child child = Objects.requireNonNullElseGet(waiting.poll(), () -> start(plugin));
    boolean inStep = false;
    try {
      // Asked once, so that a reply which fails a replicate also fails the run.
      if (noteSurplus(child)) {
        throw child.failure("replied twice to one request");
      }
      Reply reply = new Reply("the program", child.call(request, plugin.timeout()));
      inStep = reply.failed();
      T answer = reply.read(reader);
      inStep = true;
      return answer;
    } finally {
      if (inStep) {
        waiting.add(child);
      } else {
        end(child);
      }
    }
  }

  private synchronized Child start(External plugin) {
    if (closed) {
      throw new Stopped();
    }
    if (!started) {
      Runtime.getRuntime().addShutdownHook(onExit);
      started = true;
    }
    Child child = new Child(plugin.command(), folder, relocation);
    living.add(child);
    return child;
  }

  private synchronized void end(Child child) {
    child.close();
    living.remove(child);
    if (closed) {
      throw new Stopped();
    }
  }

  /** Tells whether any child was ever started. */
  private synchronized boolean killAll() {
    closed = true;
    living.forEach(Child::close);
    living.clear();
    return started;
  }
}
