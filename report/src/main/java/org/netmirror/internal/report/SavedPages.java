package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.files.SavedJson;

/** Builds the report of a result folder from what is saved there. */
public final class SavedPages {
  private SavedPages() {}

  /** Writes report.html and figures/, and returns why figures are missing, if any are. */
  public static Optional<String> write(Path folder) {
    Path details = folder.resolve(SavedJson.DETAILS);
    JsonNode more = Files.exists(details) ? SavedJson.read(details) : MissingNode.getInstance();
    Page page;
    if (Files.exists(folder.resolve(SavedJson.MANIFEST))) {
      page = new StudyReport(new SavedStudy(folder), more).page();
    } else if (Files.exists(folder.resolve(SavedJson.RESULT))) {
      JsonNode result = SavedJson.read(folder.resolve(SavedJson.RESULT));
      page =
          result.has("alarms")
              ? new MonitoringReport(result).page()
              : result.has("regimes")
                  ? new DetectionReport(result, more).page()
                  : new AnalysisReport(result, more).page();
    } else {
      throw new BadInputException(
          folder
              + " holds neither "
              + SavedJson.RESULT
              + " nor "
              + SavedJson.MANIFEST
              + "; give the --out folder of detect, monitor, analyze or study");
    }
    return page.write(folder);
  }
}
