package org.netmirror.internal.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.FileErrors;

/** Opens the JSON files of a result folder. */
public final class SavedJson {
  /** The file that marks the folder of an analysis. */
  public static final String RESULT = "result.json";

  /** The file that marks the folder of a study. */
  public static final String MANIFEST = "manifest.json";

  /** The file with what else the report of either shows. */
  public static final String DETAILS = "details.json";

  /** The format of a study's folder. In version 1 its journal went by position, and not by key. */
  public static final int STUDY_VERSION = 2;

  private SavedJson() {}

  /** Tells whether a file is not JSON with a version. */
  public static boolean damaged(Path file) throws IOException {
    try {
      return Json.parse(Decoding.text(Files.readAllBytes(file))).path("formatVersion").asInt() < 1;
    } catch (JsonProcessingException e) {
      return true;
    }
  }

  /** Reads a file, refusing one that is damaged or from a later release. */
  public static JsonNode read(Path file) {
    JsonNode json;
    try {
      json = Json.parse(Decoding.text(Files.readAllBytes(file)));
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + " is damaged: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    }
    int version = json.path("formatVersion").asInt();
    if (version < 1) {
      throw new BadInputException(file + " was not written by netmirror: it has no formatVersion");
    }
    if (version > (file.endsWith(MANIFEST) ? STUDY_VERSION : Provenance.FORMAT_VERSION)) {
      throw new BadInputException(
          file + " has formatVersion " + version + " and needs a newer netmirror");
    }
    return json;
  }
}
