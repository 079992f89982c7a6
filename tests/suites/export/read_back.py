"""Reads STEM.csv, .json, .arrow and .parquet with pandas and DuckDB, for each STEM given.

Prints, for each reader and format, the columns and a digest of the rows, as one JSON value.
"""

import hashlib
import json
import sys

import duckdb
import pandas as pd
import pyarrow.feather

NULLABLE = {"dtype_backend": "numpy_nullable"}
EXACT = {"float_precision": "round_trip", **NULLABLE}
# Dates are exported as the text that the library's tables hold.
PLAIN_TYPES = "auto_type_candidates = ['BOOLEAN', 'BIGINT', 'DOUBLE', 'VARCHAR']"


def from_pandas(frame):
    return list(frame.columns), zip(*(frame[name].tolist() for name in frame))


def from_duckdb(relation):
    return relation.columns, relation.fetchall()


READERS = {
    "pandas csv": lambda path: from_pandas(pd.read_csv(path, **EXACT)),
    "pandas json": lambda path: from_pandas(
        pd.read_json(path, precise_float=True, convert_dates=False, dtype=False)
    ),
    "pandas arrow": lambda path: from_pandas(pd.read_feather(path, **NULLABLE)),
    "pandas parquet": lambda path: from_pandas(pd.read_parquet(path, **NULLABLE)),
    "duckdb csv": lambda path: from_duckdb(
        duckdb.sql(f"from read_csv(?, header = true, {PLAIN_TYPES})", params=[path])
    ),
    "duckdb json": lambda path: from_duckdb(duckdb.read_json(path)),
    "duckdb arrow": lambda path: from_duckdb(duckdb.from_arrow(pyarrow.feather.read_table(path))),
    "duckdb parquet": lambda path: from_duckdb(duckdb.read_parquet(path)),
}


def plain(value):
    """CSV cannot tell empty text from none, and JSON cannot tell 1 from 1.0."""
    if value is None or value is pd.NA or value != value or value == "":
        return None
    if isinstance(value, (int, float)) and abs(value) > 2**53:
        return float(value)
    if isinstance(value, float) and value.is_integer():
        return int(value)
    if isinstance(value, (bool, int, float, str)):
        return value
    return value.isoformat().replace("+00:00", "Z")


def summary(columns, rows):
    digest, count, first = hashlib.sha256(), 0, []
    for count, row in enumerate(rows, 1):
        # CSV cannot tell the season "2018" from a number either.
        values = [str(plain(v)) if name == "season" else plain(v) for name, v in zip(columns, row)]
        digest.update(repr(values).encode())
        if count <= 3:
            first.append(values)
    return {"columns": columns, "rows": count, "first": first, "digest": digest.hexdigest()}


def read_all(stem):
    with open(f"{stem}.expected.json", encoding="utf-8") as file:
        expected = json.load(file)
    found = {name: summary(*read(f"{stem}.{name.split()[1]}")) for name, read in READERS.items()}
    return {"expected": summary(expected["columns"], expected["rows"]), "found": found}


print(json.dumps({stem: read_all(stem) for stem in sys.argv[1:]}))
