package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.netmirror.data.BadInputException;

/** A run of a study in which no method was broken, with what it told its listener. */
record StudyRun(StudyResult result, List<String> notices) {
  static final Path ROOT = Path.of(System.getProperty("netmirror.root"));
  static final Path EXAMPLE = ROOT.resolve("examples/random-walk.csv");

  StudyRun {
    assertThat(result.brokenMethods()).as("%s", result.warnings()).isEmpty();
  }

  static StudyRun of(Study study, Path folder) {
    List<String> notices = new ArrayList<>();
    return new StudyRun(study.notices(notices::add).run(folder), notices);
  }

  static StudyRun of(StudyMerge merge, Path folder) {
    List<String> notices = new ArrayList<>();
    return new StudyRun(merge.notices(notices::add).run(folder), notices);
  }

  static void assertRefused(ThrowingCallable call, String... fragments) {
    assertThatThrownBy(call)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fragments);
  }

  /** Returns the notices and the warnings, a line each. */
  String said() {
    return String.join("\n", notices) + "\n" + String.join("\n", result.warnings());
  }

  /** Returns the notices of what had to be run, and why. */
  List<String> reasons() {
    return notices.stream().filter(line -> line.startsWith("Running")).toList();
  }
}
