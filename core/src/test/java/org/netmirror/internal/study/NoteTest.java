package org.netmirror.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netmirror.internal.text.Json;

class NoteTest {
  private static final List<Note> NOTES =
      List.of(new Note("ase", "dimension", "2"), Note.warning("gls", "it chose x=1,\n warned: no"));

  @Test
  void partsAndSentencesGiveTheSameNotes() {
    assertThat(Note.of(Json.reread(Map.of("said", NOTES.stream().map(Note::parts).toList()))))
        .isEqualTo(NOTES);
    assertThat(Note.of(Json.reread(Map.of("notes", NOTES.stream().map(Note::text).toList()))))
        .isEqualTo(NOTES);
  }

  @Test
  void theWordsAreThoseOfEarlierReleases() {
    assertThat(NOTES.stream().map(Note::text))
        .containsExactly("ase chose dimension=2", "gls warned: it chose x=1, warned: no");
    assertThat(NOTES.stream().map(note -> note.otherwise().text()))
        .containsExactly("ase chose otherwise", "gls warned otherwise");
    assertThat(Note.warning("gls", " " + "x".repeat(600)).text())
        .isEqualTo("gls warned: " + "x".repeat(487));
  }
}
