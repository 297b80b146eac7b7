"""Writes ReaderCase's series with pyarrow."""
from datetime import date, datetime
from decimal import Decimal
import pyarrow as pa
import pyarrow.parquet as pq


def weight(t, i, j):
    return 10 * i + j + t / 2 if i != j and (i + 2 * j + t) % 3 else 0


EDGES = [(t, i, j, weight(t, i, j)) for t in (1, 2, 3) for i in range(1, 5) for j in range(1, 5) if weight(t, i, j)]
T, I, J, W = zip(*EDGES)


def save(name, time, ids=pa.int64(), weights=pa.float64(), **options):
    def vertices(values):
        return pa.array(map(str, values)).dictionary_encode() if ids is None else pa.array(values).cast(ids)

    day = date if time == pa.date32() else datetime
    table = pa.table({
        "tags": [[1, 2]] * len(T), "time": pa.array([day(2024, 3, t) for t in T], time),
        "source": vertices(I), "target": vertices(J),
        "weight": pa.array(map(Decimal, W), pa.decimal128(9, 2)).cast(weights),
        "note": [None if t == 2 else "x" for t in T]})
    pq.write_table(table, name + ".parquet", store_schema=False, write_statistics=False, **options)


save("snappy", pa.date32(), None, compression="snappy", row_group_size=10)
save("gzip", pa.timestamp("ms"), pa.uint32(), pa.decimal128(20, 3), compression="gzip")
save("zstd", pa.timestamp("us", "Asia/Tokyo"), pa.float64(), pa.float32(), compression="zstd", data_page_version="2.0")
save("lz4", pa.timestamp("ns"), weights=pa.decimal128(9, 2), compression="lz4", store_decimal_as_integer=True)
save("int96", pa.timestamp("ns"), compression="none", use_deprecated_int96_timestamps=True, use_dictionary=False)
