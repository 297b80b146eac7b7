package org.netmirror.benchmarks;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Parses, bins and deduplicates a {@link MailLog} in DuckDB, and prints the number of edges. */
public final class DuckDbPeer {
  private static final String WEEKLY_EDGES =
      """
      SELECT count(*) FROM (
        SELECT DISTINCT date_trunc('week', timestamp), least(sender, recipient), greatest(sender, recipient)
        FROM read_csv(?) WHERE sender <> recipient)
      """;

  private DuckDbPeer() {}

  /** Takes the file. */
  public static void main(String[] arguments) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement query = database.prepareStatement(WEEKLY_EDGES)) {
      query.setString(1, arguments[0]);
      try (ResultSet count = query.executeQuery()) {
        count.next();
        System.out.println(count.getLong(1));
      }
    }
  }
}
