package org.netmirror.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FolderLockTest {
  @Test
  void aFileSystemWithoutLocksGetsAWarningAndNoRefusal() {
    List<String> notices = new ArrayList<>();
    assertThat(
            FolderLock.take(
                () -> {
                  throw new IOException("No locks available");
                },
                Path.of("results"),
                notices::add))
        .isTrue();
    assertThat(notices).singleElement().asString().contains("results has no locks");
    assertThat(FolderLock.take(() -> null, Path.of("results"), notices::add)).isFalse();
  }
}
