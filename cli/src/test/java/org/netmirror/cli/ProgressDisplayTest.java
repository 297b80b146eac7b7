package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static String shown(boolean terminal, long millisAStep) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(text, true), terminal, clock::get)) {
      for (int done = 6; done <= 10; done++) {
        display.update("replicates", done, 12);
        clock.addAndGet(millisAStep);
      }
    }
    return text.toString();
  }

  @Test
  void estimatesTheTimeLeftFromThisRunAlone() {
    assertThat(shown(false, 3000).lines()).containsExactly("replicates: 8/12 (66%), 12 s left");
    assertThat(shown(true, 3000))
        .contains("\rreplicates [##################------] 9/12 (75%), 9 s left")
        .endsWith("\r");
  }

  @Test
  void writesNoLineEarlyInATask() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(text, true), false, clock::get)) {
      clock.set(100_000);
      display.update("quick", 1, 4);
      clock.addAndGet(1000);
      display.update("quick", 3, 4);
      for (int done = 1; done <= 4; done++) {
        display.update("slow", done, 100);
        display.update("inner", 1, 2);
        clock.addAndGet(20_000);
      }
    }
    assertThat(text.toString().lines()).containsExactly("slow: 4/100 (4%), 32 min left");
  }

  @Test
  void isSilentOnQuickWork() {
    assertThat(shown(true, 1)).isEmpty();
  }
}
