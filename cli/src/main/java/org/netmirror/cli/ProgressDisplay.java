package org.netmirror.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;

/**
 * Shows long tasks: as a bar with the time left on a terminal, and as an occasional line elsewhere.
 * Quick ones show nothing.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int BAR = 24;

  /** A line stays in a log, so it waits this long and for a tenth of its task. */
  private static final long FIRST_LINE_MILLIS = 5000;

  /** A task that has run this long gets a line however little is done. */
  private static final long SLOW_MILLIS = 60_000;

  /** When a task was first heard of, and how far it was. Tasks may run inside each other. */
  private record Start(long millis, long done) {}

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private final Map<String, Start> running = new HashMap<>();
  private long due;
  private int drawn;

  /** The launchers say whether standard error is a terminal, which Java cannot tell. */
  ProgressDisplay(PrintWriter err) {
    this(err, Boolean.getBoolean("netmirror.terminal"), () -> System.nanoTime() / 1_000_000);
  }

  ProgressDisplay(PrintWriter err, boolean terminal, LongSupplier millis) {
    this.err = err;
    this.terminal = terminal;
    this.millis = millis;
    this.due = millis.getAsLong() + 500;
  }

  @Override
  public synchronized void update(String name, long done, long total) {
    long now = millis.getAsLong();
    Start start =
        running.merge(name, new Start(now, done), (old, fresh) -> done > old.done() ? old : fresh);
    if (done >= total) {
      running.remove(name);
    }
    long ran = now - start.millis();
    long doneAtStart = start.done();
    boolean early = ran < (10 * done < total ? SLOW_MILLIS : FIRST_LINE_MILLIS);
    if (now < due || total <= 0 || (early && !terminal)) {
      return;
    }
    due = now + (terminal ? 100 : 10_000);
    double share = Math.min(1, done / (double) total);
    String left =
        done == doneAtStart
            ? ""
            : ", " + duration(ran / 1000.0 * (total - done) / (done - doneAtStart)) + " left";
    String count =
        Numbers.grouped(done)
            + "/"
            + Numbers.grouped(total)
            + " ("
            + (int) (100 * share)
            + "%)"
            + left;
    if (terminal) {
      int filled = (int) (BAR * share);
      draw(name + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + count);
    } else {
      err.println(name + ": " + count);
    }
  }

  @Override
  public void close() {
    clear();
  }

  /** Takes the bar off the screen, before other output. */
  synchronized void clear() {
    if (drawn > 0) {
      draw("");
      draw("");
    }
  }

  /** Prints a line in place of the bar. */
  synchronized void tell(String line) {
    clear();
    err.println(line);
    err.flush();
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }

  private static String duration(double seconds) {
    return seconds < 100
        ? Math.round(seconds) + " s"
        : seconds < 6000
            ? Math.round(seconds / 60) + " min"
            : Numbers.rounded(seconds / 3600, 2) + " h";
  }
}
