package org.netmirror.internal.external;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Spelling;

/** One running program. It serves one thread at a time. */
final class Child implements AutoCloseable {
  private static final String MARK = "netmirror:";
  private static final int LONGEST_LINE = 1 << 28;
  private static final int ENDING = 360;
  private static final double LEAST_SECONDS_TO_START = 60;

  private final Process process;
  private final OutputStream input;
  private final String name;

  /** Empty once the program's output has ended. */
  private final BlockingQueue<Optional<String>> replies = new ArrayBlockingQueue<>(4);

  private volatile String said = "";
  private boolean ready;

  Child(List<String> command, Path folder) {
    name = String.join(" ", command);
    List<String> words = new ArrayList<>(command);
    if (command.get(0).contains("/")) {
      words.set(0, folder.resolve(command.get(0)).toString());
    }
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    // There is a child for each core already.
    Stream.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
        .forEach(key -> builder.environment().putIfAbsent(key, "1"));
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot start "
              + Spelling.quote(command.get(0))
              + "; is it installed and executable? The command is a list of words, such as"
              + " [python3, mine.py]",
          e);
    }
    input = new BufferedOutputStream(process.getOutputStream(), 1 << 16);
    inBackground(this::listen);
  }

  /** Returns the end of a text, as much as fits in a failure's message. */
  static String ending(String text) {
    return text.length() <= ENDING ? text : "..." + text.substring(text.length() - ENDING);
  }

  /** Returns the text of the reply. After a failure the program is of no more use. */
  String call(Request request, double seconds) {
    if (!ready) {
      await(Math.max(seconds, LEAST_SECONDS_TO_START));
      ready = true;
    }
    if (!replies.isEmpty() && replies.element().isPresent()) {
      throw failure("replied twice to one request");
    }
    // A program that does not read would block the writer.
    inBackground(
        () -> {
          try {
            request.write(input);
          } catch (IOException | ArithmeticException e) {
            said =
                ending(
                    said
                        + (e instanceof IOException
                            ? ""
                            : "\na snapshot is over 2 GB, too large to send"));
            process.toHandle().destroy();
          }
        });
    return await(seconds);
  }

  @Override
  public void close() {
    List<ProcessHandle> family = process.descendants().toList();
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /** Lets a program that waits for a request end by itself, so that it can tidy up. */
  void dismiss() {
    List<ProcessHandle> family = process.descendants().toList();
    inBackground(
        () -> {
          try {
            input.close();
          } catch (IOException e) {
            process.toHandle().destroy();
          }
        });
    process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
    family.forEach(ProcessHandle::destroyForcibly);
    close();
  }

  private String await(double seconds) {
    try {
      Optional<String> reply = replies.poll((long) (1000 * seconds), TimeUnit.MILLISECONDS);
      if (reply == null) {
        throw failure(
            ready
                ? "gave no reply within its timeout of " + Numbers.exact(seconds) + " s"
                : "never said that it was ready; does it call serve?");
      }
      if (reply.isEmpty()) {
        throw failure(
            process.waitFor(2, TimeUnit.SECONDS)
                ? "ended with status " + process.exitValue()
                : "closed its output");
      }
      return reply.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for " + name, e);
    }
  }

  private BadInputException failure(String problem) {
    return new BadInputException(
        Spelling.quote(name)
            + " "
            + problem
            + (said.isBlank() ? "" : "; its last lines: " + said.strip()));
  }

  private void listen() {
    try (InputStream in = process.getInputStream()) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int count = in.read(block);
          count >= 0 && line.size() < LONGEST_LINE;
          count = in.read(block)) {
        int from = 0;
        for (int at = 0; at < count; at++) {
          if (block[at] == '\n') {
            line.write(block, from, at - from);
            take(line.toString(StandardCharsets.UTF_8));
            line.reset();
            from = at + 1;
          }
        }
        line.write(block, from, count - from);
      }
      said = ending(said + "\n" + ending(line.toString(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      said = ending(said + "\n" + e.getMessage());
    } finally {
      boolean unused = replies.offer(Optional.empty());
    }
  }

  private void take(String line) {
    if (line.startsWith(MARK)) {
      // What a failure shows must not depend on which series this child had before.
      said = "";
      boolean unused = replies.offer(Optional.of(line.substring(MARK.length())));
    } else if (!line.isBlank()) {
      said = ending(said + "\n" + line);
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "netmirror-external");
    thread.setDaemon(true);
    thread.start();
  }
}
