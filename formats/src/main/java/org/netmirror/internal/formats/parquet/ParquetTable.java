package org.netmirror.internal.formats.parquet;

import blue.strategic.parquet.ParquetReader;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.TableTraits;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.Spelling;

/** Reads the flat columns of a Parquet file, one row group at a time. */
final class ParquetTable {
  private ParquetTable() {}

  /** Returns the bytes that a row group, or one page of it, may take. */
  static long mostInMemory() {
    return Runtime.getRuntime().maxMemory() / 4;
  }

  static void read(InputFile file, Intake intake) throws IOException {
    if (file.head().startsWith("PARE")) {
      throw file.error("this Parquet file is encrypted; save it without encryption");
    }
    Path path = seekable(file, intake);
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new PageCodecs(file))
            .usePageChecksumVerification(true)
            .build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(ParquetReader.makeInputFile(path.toFile()), options)) {
      for (BlockMetaData group : reader.getRowGroups()) {
        if (group.getCompressedSize() > Files.size(path)) {
          throw new IOException("a row group is larger than the file");
        }
        if (group.getCompressedSize() > mostInMemory()) {
          throw file.error(
              "a row group is too large for Java's memory limit; save it with smaller groups, or"
                  + " give more, as in JAVA_OPTS=-Xmx8g");
        }
      }
      copy(reader, file, intake);
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The library wraps our errors, and sizes dictionaries and nests schemas as the file says.
      throw Throwables.getCausalChain(e).stream()
          .filter(BadInputException.class::isInstance)
          .map(BadInputException.class::cast)
          .findFirst()
          .orElseGet(
              () ->
                  new BadInputException(
                      file.name()
                          + ": the Parquet file is cut off or damaged"
                          + (e instanceof OutOfMemoryError ? ", or too large for the memory" : "")
                          + "; save or fetch it again",
                      e));
    }
  }

  /** The schema stands at the end, so a file that was compressed whole is first written out. */
  private static Path seekable(InputFile file, Intake intake) throws IOException {
    try (InputStream raw = Files.newInputStream(file.path())) {
      if (raw.read() == 'P') {
        return file.path();
      }
    }
    Path copy = intake.temporary(file.name()).path();
    try (InputStream in = file.open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private static void copy(ParquetFileReader reader, InputFile file, Intake intake)
      throws IOException {
    MessageType schema = flatColumns(reader.getFileMetaData().getSchema(), file, intake);
    reader.setRequestedSchema(schema);
    Consumer<List<String>> rows =
        intake.table(
            file,
            "",
            schema.getFields().stream().map(ParquetTable::name).toList(),
            TableTraits.PLAIN);
    for (PageReadStore group = reader.readNextRowGroup();
        group != null;
        group = reader.readNextRowGroup()) {
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              group,
              new DummyRecordConverter(schema).getRootConverter(),
              schema,
              reader.getFileMetaData().getCreatedBy());
      List<ColumnReader> columns =
          schema.getColumns().stream().map(store::getColumnReader).toList();
      for (var column : schema.getColumns()) {
        if (group.getPageReader(column).getTotalValueCount() != group.getRowCount()) {
          throw new IOException("a column has not one value a row");
        }
      }
      for (long row = 0; row < group.getRowCount(); row++) {
        List<String> cells = new ArrayList<>(columns.size());
        for (ColumnReader column : columns) {
          boolean present =
              column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
          cells.add(present ? ValueText.of(column) : "");
          column.consume();
        }
        rows.accept(cells);
      }
    }
  }

  /** An index of pandas that had no name gets none here either. */
  private static String name(Type column) {
    return column.getName().matches("__index_level_\\d+__") ? "" : column.getName();
  }

  private static MessageType flatColumns(MessageType schema, InputFile file, Intake intake) {
    List<Type> flat = new ArrayList<>();
    for (Type column : schema.getFields()) {
      if (column.isPrimitive() && !column.isRepetition(Type.Repetition.REPEATED)) {
        flat.add(column);
      } else {
        intake
            .reading()
            .log()
            .note("nested column passed over: " + Spelling.quote(column.getName()));
      }
    }
    if (flat.size() < 2) {
      throw file.error("it has fewer than two columns that are not nested; save a row an edge");
    }
    return new MessageType(schema.getName(), flat);
  }
}
