package org.netmirror.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.netmirror.analysis.Result;
import org.netmirror.study.Study;

/** Saves results and draws their reports, in which no figure may be missing. */
final class Pages {
  static final Path ROOT = Path.of(System.getProperty("netmirror.root"));

  private Pages() {}

  /** Returns the page of a saved result. */
  static String draw(Path folder) throws IOException {
    assertThat(Report.write(folder)).isEmpty();
    return Files.readString(folder.resolve("report.html"));
  }

  static String draw(Result result, Path folder) throws IOException {
    result.save(folder, true);
    return draw(folder);
  }

  static String draw(Study study, Path folder) throws IOException {
    assertThat(study.run(folder).brokenMethods()).isEmpty();
    return draw(folder);
  }
}
