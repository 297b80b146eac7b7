package org.netmirror.internal.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a program writes: its messages, and the end of its log since the last of them. */
final class Transcript {
  private static final int LONGEST_LINE = 1 << 28;
  private static final int ENDING = 360;

  /** Enough that an ending is left after a worker's long paths are restored. */
  private static final int BYTES_READ = 100 * ENDING;

  /** A line such as "netmirror: starting" is log. */
  private static final Pattern MESSAGE = Pattern.compile("netmirror:(?=\\S|\\s*\\{)");

  /** Empty once the program's output has ended. */
  final BlockingQueue<Optional<String>> messages = new ArrayBlockingQueue<>(4);

  /**
   * Standard error goes to a file: unlike a second pipe, that holds all that came before a reply by
   * the time the reply is read.
   */
  final Path errors;

  private final Relocation relocation;
  private volatile String said = "";
  private volatile Predicate<String> expected = message -> true;

  Transcript(Relocation relocation) throws IOException {
    this.relocation = relocation;
    errors = Files.createTempFile("netmirror", ".log");
  }

  /** Returns the end of a text, as much as fits in a failure's message. */
  static String ending(String text) {
    return text.length() <= ENDING ? text : "..." + text.substring(text.length() - ENDING);
  }

  /** From now on, takes messages that fail a test for log. */
  void expect(Predicate<String> test) {
    expected = test;
  }

  /** Reads standard output to its end. */
  void listen(InputStream output) {
    try (InputStream in = output) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int count = in.read(block);
          count >= 0 && line.size() < LONGEST_LINE;
          count = in.read(block)) {
        int from = 0;
        for (int at = 0; at < count; at++) {
          if (block[at] == '\n') {
            line.write(block, from, at - from);
            take(relocation.restore(line.toString(StandardCharsets.UTF_8)));
            line.reset();
            from = at + 1;
          }
        }
        line.write(block, from, count - from);
      }
      log(relocation.restore(line.toString(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      log(String.valueOf(e.getMessage()));
    } finally {
      boolean unused = messages.offer(Optional.empty());
    }
  }

  void log(String line) {
    if (!line.isBlank()) {
      said = ending(said + "\n" + ending(line));
    }
  }

  /**
   * Forgets the log. What a failure shows must not depend on which series this child had before.
   */
  void clear() {
    said = "";
    try (RandomAccessFile file = new RandomAccessFile(errors.toFile(), "rw")) {
      file.setLength(0);
    } catch (IOException e) {
      log(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the last lines of the log, those of standard error last. */
  String lastLines() {
    try (InputStream in = Files.newInputStream(errors)) {
      in.skipNBytes(Math.max(0, Files.size(errors) - BYTES_READ));
      String errorLog = new String(in.readNBytes(BYTES_READ), StandardCharsets.UTF_8);
      return ending((said + "\n" + relocation.restore(errorLog)).strip().replaceAll("\\R+", "\n"));
    } catch (IOException e) {
      return said.strip();
    }
  }

  private void take(String line) {
    Matcher mark = MESSAGE.matcher(line);
    if (mark.lookingAt() && expected.test(line.substring(mark.end()))) {
      boolean unused = messages.offer(Optional.of(line.substring(mark.end())));
    } else {
      log(line);
    }
  }
}
