package org.netmirror.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;

/**
 * Shows long tasks: as a bar with the time left on a terminal, and as an occasional line elsewhere.
 * Quick ones show nothing.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int BAR = 24;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private String task = "";
  private long taskBegan;
  private long doneAtStart;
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
    this.due = millis.getAsLong() + (terminal ? 500 : 2000);
  }

  @Override
  public synchronized void update(String name, long done, long total) {
    long now = millis.getAsLong();
    if (!name.equals(task) || done < doneAtStart) {
      task = name;
      taskBegan = now;
      doneAtStart = done;
    }
    if (now < due || total <= 0) {
      return;
    }
    due = now + (terminal ? 100 : 10_000);
    double share = Math.min(1, done / (double) total);
    String left =
        done == doneAtStart
            ? ""
            : ", "
                + duration((now - taskBegan) / 1000.0 * (total - done) / (done - doneAtStart))
                + " left";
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
