package org.netmirror.internal.external;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Spelling;

/** One running program. It serves one thread at a time. */
final class Child implements AutoCloseable {

  private static final double LEAST_SECONDS_TO_START = 60;

  private final Process process;
  private final OutputStream input;
  private final String name;

  private final Transcript transcript;
  private final Thread listener;
  private boolean ready;

  /** Whether the program repeats the id of a request in its reply. */
  private boolean repeatsIds;

  Child(List<String> command, Path folder, Relocation relocation) {
    name = String.join(" ", command);
    List<String> words = new ArrayList<>(relocation.words(command));
    if (words.get(0).contains("/")) {
      words.set(0, folder.resolve(words.get(0)).toString());
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    // There is a child for each core already.
    Stream.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
        .forEach(key -> builder.environment().putIfAbsent(key, "1"));
    try {
      transcript = new Transcript(relocation);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + FileErrors.reason(e), e);
    }
    transcript.expect(message -> message.stripLeading().startsWith("{"));
    try {
      process =
          builder
              .redirectError(ProcessBuilder.Redirect.appendTo(transcript.errors.toFile()))
              .start();
    } catch (IOException e) {
      transcript.errors.toFile().delete();
      throw new BadInputException(
          "cannot start "
              + Spelling.quote(command.get(0))
              + "; is it installed and executable? The command is a list of words, such as"
              + " [python3, mine.py]",
          e);
    }
    input = new BufferedOutputStream(process.getOutputStream(), 1 << 16);
    listener = inBackground(() -> transcript.listen(process.getInputStream()));
  }

  /** Returns the text of the reply. After a failure the program is of no more use. */
  String call(Request request, double seconds) {
    if (!ready) {
      repeatsIds = Reply.promisesIds(await(Math.max(seconds, LEAST_SECONDS_TO_START)));
      ready = true;
    }

    transcript.expect(message -> !repeatsIds || Reply.answers(message, request.id()));
    transcript.clear();
    // A program that does not read would block the writer.
    inBackground(
        () -> {
          try {
            request.write(input);
          } catch (IOException | ArithmeticException e) {
            transcript.log(
                e instanceof IOException ? "" : "a snapshot is over 2 GB, too large to send");
            process.toHandle().destroy();
          }
        });
    return await(seconds);
  }

  /**
   * Tells whether a reply is left over. Without ids, the earlier ones may then be those to other
   * requests.
   */
  boolean saidTooMuch() {
    return ready && !repeatsIds && transcript.messages.stream().anyMatch(Optional::isPresent);
  }

  String name() {
    return name;
  }

  @Override
  public void close() {
    List<ProcessHandle> family = process.descendants().toList();
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    transcript.errors.toFile().delete();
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
    Uninterruptibles.joinUninterruptibly(listener, Duration.ofMillis(200));
    family.forEach(ProcessHandle::destroyForcibly);
    close();
  }

  private String await(double seconds) {
    try {
      Optional<String> reply =
          transcript.messages.poll((long) (1000 * seconds), TimeUnit.MILLISECONDS);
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

  BadInputException failure(String problem) {
    String said = transcript.lastLines();
    return new BadInputException(
        Spelling.quote(name) + " " + problem + (said.isEmpty() ? "" : "; its last lines: " + said));
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "netmirror-external");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
