package org.netmirror.internal.formats.parquet;

import blue.strategic.parquet.ParquetReader;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Reads the flat columns of a Parquet file, one row group at a time. */
final class ParquetTable implements Format.Cursor {
  private final Format.Input file;
  private final ParquetFileReader reader;
  private final MessageType schema;
  private List<ColumnReader> columns = List.of();
  private long left;

  private ParquetTable(Format.Input file, ParquetFileReader reader, MessageType schema) {
    this.file = file;
    this.reader = reader;
    this.schema = schema;
    reader.setRequestedSchema(schema);
  }

  /** Returns the bytes that a row group, or one page of it, may take. */
  static long mostInMemory() {
    return Runtime.getRuntime().maxMemory() / 4;
  }

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    if (file.head().startsWith("PARE")) {
      throw file.error("this Parquet file is encrypted; save it without encryption");
    }
    Path path = file.file();
    try (ParquetFileReader reader = open(file, path)) {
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
      MessageType schema = flatColumns(reader.getFileMetaData().getSchema(), file, contents);
      contents.table(
          new Format.Table("", schema.getFields().stream().map(ParquetTable::name).toList()),
          reader.getRecordCount(),
          () -> new ParquetTable(file, open(file, path), schema));
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  private static ParquetFileReader open(Format.Input file, Path path) throws IOException {
    return ParquetFileReader.open(
        ParquetReader.makeInputFile(path.toFile()),
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new PageCodecs(file))
            .usePageChecksumVerification(true)
            .build());
  }

  /** The library wraps our errors, and sizes dictionaries and nests schemas as the file says. */
  private static BadInputException damaged(Format.Input file, Throwable e) {
    for (Throwable cause : Throwables.getCausalChain(e)) {
      if (cause instanceof BadInputException ours) {
        return ours;
      }
    }
    return new Refusal(
        e,
        "%s: the Parquet file is cut off or damaged%s; save or fetch it again",
        new Place(file.name()),
        e instanceof OutOfMemoryError ? ", or too large for the memory" : "");
  }

  @Override
  public @Nullable List<String> next() {
    try {
      while (left <= 0) {
        if (!nextGroup()) {
          return null;
        }
      }
      left--;
      List<String> cells = new ArrayList<>(columns.size());
      for (ColumnReader column : columns) {
        boolean present =
            column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
        cells.add(present ? ValueText.of(column) : "");
        column.consume();
      }
      return cells;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean nextGroup() throws IOException {
    PageReadStore group = reader.readNextRowGroup();
    if (group == null) {
      return false;
    }
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            group,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            reader.getFileMetaData().getCreatedBy());
    columns = schema.getColumns().stream().map(store::getColumnReader).toList();
    for (var column : schema.getColumns()) {
      if (group.getPageReader(column).getTotalValueCount() != group.getRowCount()) {
        throw new IOException("a column has not one value a row");
      }
    }
    left = group.getRowCount();
    return true;
  }

  /** An index of pandas that had no name gets none here either. */
  private static String name(Type column) {
    return column.getName().matches("__index_level_\\d+__") ? "" : column.getName();
  }

  private static MessageType flatColumns(
      MessageType schema, Format.Input file, Format.Contents contents) {
    List<Type> flat = new ArrayList<>();
    for (Type column : schema.getFields()) {
      if (column.isPrimitive() && !column.isRepetition(Type.Repetition.REPEATED)) {
        flat.add(column);
      } else {
        contents.note("nested column passed over: " + Spelling.quote(column.getName()));
      }
    }
    if (flat.isEmpty()) {
      throw file.error("all its columns are nested; save a row an edge");
    }
    return new MessageType(schema.getName(), flat);
  }
}
