package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;

/** Workbooks from openpyxl and Parquet files from pyarrow. */
class TableFilesTest extends ReaderCase {
  private SeriesReader reader(byte[] bytes) {
    return file(bytes).directed(true).weighted(true);
  }

  private static byte[] withSheet(UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(new ByteArrayInputStream(fixture("excel/dates.xlsx")));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            (entry.getName().endsWith("sheet1.xml") ? change.apply(xml) : xml)
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "excel/dates.xlsx",
        "excel/from-1904.xlsx",
        "excel/titled.xlsx",
        "excel/uncalculated.xlsx",
        "excel/matrices.xlsx",
        "excel/sheet-a-day.xlsx",
        "parquet/snappy.parquet",
        "parquet/gzip.parquet",
        "parquet/zstd.parquet",
        "parquet/lz4.parquet",
        "parquet/int96.parquet"
      })
  void holdsTheSeries(String name) {
    Dataset data = reader(fixture(name)).read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline()).hasToString("[2024-03-01, 2024-03-02, 2024-03-03]");
    assertThat(names(data).get(0)).isIn("1", "a");
  }

  @Test
  void unlikeSheetsNeedChoice() {
    SeriesReader reader = reader(fixture("excel/two-tables.xlsx"));
    assertRefused(reader, "people", "calls", "--object");
    assertRefused(reader.objects(List.of("cals")), "no sheet", "calls");
    assertIsTheSeries(reader.objects(List.of("calls")).read());
  }

  @Test
  void formulasGiveTheirSavedValues() throws IOException {
    assertIsTheSeries(reader(withSheet(xml -> xml.replace("n\"><v>", "n\"><f>Z1</f><v>"))).read());
    assertThat(reader(fixture("excel/uncalculated.xlsx")).read().warnings().toString())
        .contains("2 cells", "E2");
  }

  @Test
  void workbooksHaveLimits() throws IOException {
    for (String excess :
        List.of(
            "<row><c><is><t>" + "x".repeat(5 << 20) + "</t></is></c></row>",
            "<a>".repeat(200),
            "<row><c r=\"ZZZZZZ1\"/></row>")) {
      assertRefused(
          reader(withSheet(xml -> xml.replace("<sheetData>", "<sheetData>" + excess))), "limits");
    }
  }

  @Test
  void workbooksExpandNoEntities() throws IOException {
    String doctype =
        "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '"
            + write("outside", "1".getBytes(StandardCharsets.UTF_8)).toUri()
            + "'>]>";
    assertRefused(
        reader(withSheet(xml -> doctype + xml.replace("<v>1</v>", "<v>&e;</v>"))), "not valid XML");
  }

  @Test
  void nestedColumnsAreNamed() throws IOException {
    Dataset data = reader(gzip(fixture("parquet/snappy.parquet"), 1)).read();
    assertIsTheSeries(data);
    assertThat(data.notes().toString()).contains("nested", "tags");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "excel/dates.xlsx",
        "parquet/snappy.parquet",
        "parquet/zstd.parquet",
        "parquet/int96.parquet"
      })
  void damageFailsCleanly(String name) {
    byte[] whole = fixture(name);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      assertFailsCleanly(damaged(whole, random));
    }
  }

  @Test
  void damagedSheetsFailCleanly() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      assertFailsCleanly(
          withSheet(
              xml ->
                  new String(
                      damaged(xml.getBytes(StandardCharsets.UTF_8), random),
                      StandardCharsets.UTF_8)));
    }
  }

  private static byte[] damaged(byte[] whole, SplittableRandom random) {
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextInt(4) == 0 ? random.nextInt(1, whole.length) : whole.length);
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
    return bytes;
  }

  private void assertFailsCleanly(byte[] bytes) {
    Throwable failure = catchThrowable(reader(bytes).threads(1)::read);
    if (failure != null) {
      assertThat(failure).isInstanceOf(BadInputException.class).hasMessageNotContaining("java.");
    }
  }
}
