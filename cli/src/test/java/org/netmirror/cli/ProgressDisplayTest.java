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
    assertThat(shown(false, 3000).lines()).containsExactly("replicates: 7/12 (58%), 15 s left");
    assertThat(shown(true, 3000))
        .contains("\rreplicates [##################------] 9/12 (75%), 9 s left")
        .endsWith("\r");
  }

  @Test
  void isSilentOnQuickWork() {
    assertThat(shown(true, 1)).isEmpty();
  }
}
