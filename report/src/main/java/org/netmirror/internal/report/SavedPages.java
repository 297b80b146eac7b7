package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** Builds the report of a result folder from what is saved there. */
public final class SavedPages {
  private SavedPages() {}

  /** Writes report.html and figures/, and returns why figures are missing, if any are. */
  public static Optional<Message> write(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw noResult(folder);
    }
    try (ResultFolder held = new ResultFolder(folder, warning -> {})) {
      Page page = page(folder);
      Optional<Message> problem = page.finish();
      held.writeReport(page::write);
      return problem;
    }
  }

  private static Page page(Path folder) {
    Path details = folder.resolve(SavedJson.DETAILS);
    JsonNode more = Files.exists(details) ? SavedJson.read(details) : MissingNode.getInstance();
    if (Files.exists(folder.resolve(SavedJson.MANIFEST))) {
      return new StudyReport(new SavedStudy(folder), more).page();
    }
    if (!Files.exists(folder.resolve(SavedJson.RESULT))) {
      throw noResult(folder);
    }
    JsonNode result = SavedJson.read(folder.resolve(SavedJson.RESULT));
    return result.has("alarms")
        ? new MonitoringReport(result).page()
        : result.has("regimes")
            ? new DetectionReport(result, more).page()
            : new AnalysisReport(result, more).page();
  }

  private static Refusal noResult(Path folder) {
    return new Refusal(
        "%s holds neither %s nor %s; give the %s folder of detect, monitor, analyze or study",
        Place.of(folder), SavedJson.RESULT, SavedJson.MANIFEST, Option.OUT);
  }
}
