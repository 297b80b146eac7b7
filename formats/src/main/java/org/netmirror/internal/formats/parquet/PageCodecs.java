package org.netmirror.internal.formats.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.netmirror.plugin.Format;

/** Decompresses pages within the limits. The library's own gzip would need Hadoop. */
final class PageCodecs implements CompressionCodecFactory {
  private final Format.Input file;
  private long room;

  PageCodecs(Format.Input file) {
    this.file = file;
    this.room = file.limit();
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        room -= Math.max(0, size);
        if (room < 0 || size > ParquetTable.mostInMemory()) {
          throw file.error(
              "its pages are too large for its size or for Java's memory limit; if that is right,"
                  + " export it as CSV");
        }
        return BytesInput.from(expand(codec, page.toInputStream().readAllBytes(), size));
      }

      @Override
      public void decompress(ByteBuffer page, int packed, ByteBuffer out, int size) {
        throw new UnsupportedOperationException("pages are kept on the heap");
      }

      @Override
      public void release() {}
    };
  }

  private byte[] expand(CompressionCodecName codec, byte[] packed, int size) throws IOException {
    return switch (codec) {
      case UNCOMPRESSED -> packed;
      case SNAPPY -> expand(new SnappyDecompressor(), packed, size);
      case ZSTD -> expand(new ZstdDecompressor(), packed, size);
      case LZ4_RAW -> expand(new Lz4Decompressor(), packed, size);
      case GZIP -> {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
          byte[] page = in.readNBytes(size);
          if (page.length != size || in.read() >= 0) {
            throw new IOException("a page has not its declared size");
          }
          yield page;
        }
      }
      default ->
          throw file.error(
              "it is compressed by " + codec + "; save it with snappy, gzip or zstd instead");
    };
  }

  private static byte[] expand(Decompressor codec, byte[] packed, int size) throws IOException {
    byte[] page = new byte[size];
    if (size > 0 && codec.decompress(packed, 0, packed.length, page, 0, size) != size) {
      throw new IOException("a page has not its declared size");
    }
    return page;
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read");
  }

  @Override
  public void release() {}
}
