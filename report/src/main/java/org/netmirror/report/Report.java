package org.netmirror.report;

import java.nio.file.Path;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.report.SavedPages;
import org.netmirror.internal.words.Message;

/**
 * Draws the report of a saved analysis or study, from its folder alone.
 *
 * <pre>{@code
 * new Analysis().run(data).save(folder, false);
 * Report.write(folder);
 * }</pre>
 */
public final class Report {
  private Report() {}

  /**
   * Writes report.html and figures/, and a study's ranking and tables.
   *
   * @return why figures are missing, if any are, as on a machine without fonts
   * @throws BadInputException if the folder holds no finished result, or a run is writing to it
   */
  public static Optional<String> write(Path folder) {
    return SavedPages.write(folder).map(Message::toString);
  }
}
