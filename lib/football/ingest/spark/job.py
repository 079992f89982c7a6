"""The driver of Dugout's Spark job. It only moves text: Deno, on the executors, does the football.

Its one argument is a JSON file with `staged` (a folder), `urls` and `parts` (the folder to write).
All is Spark SQL, so executors start no Python.
"""

import json
import re
import sys

from pyspark.sql import SparkSession, functions as F

SCRIPT = (
    'deno=$DUGOUT_DENO; [ -x "$deno" ] || deno=deno; NO_COLOR=1 DENO_NO_UPDATE_CHECK=1 '
    'exec "$deno" run -q --no-config --no-remote --no-npm dugout_executor.js'
)
TABS = r"ROW FORMAT DELIMITED FIELDS TERMINATED BY '\t'"
# A script is sent UTF-8, so a line in another encoding goes as hex.
TEXT = "IF(is_valid_utf8(value), concat('=', value), concat('#', hex(value)))"
QUERY = f"""
SELECT TRANSFORM(bucket, match, file, start, n, payload) {TABS}
  USING r'{SCRIPT} assemble' AS (value STRING) {TABS}
FROM (
  SELECT * FROM (
    SELECT TRANSFORM(file, start, text) {TABS}
      USING r'{SCRIPT} decode'
      AS (bucket INT, match BIGINT, file STRING, start BIGINT, n BIGINT, payload STRING) {TABS}
    FROM lines
  ) DISTRIBUTE BY bucket SORT BY match, file, start, n
)"""


def lines_of(spark, path, file):
    """The lines at `path`, each with the file and the offset of the split that holds it."""
    return spark.read.text(path, recursiveFileLookup=True).select(
        file.alias("file"),
        F.col("_metadata.file_block_start").alias("start"),
        F.expr(TEXT).alias("text"),
    )


def run(job):
    spark = SparkSession.builder.appName("dugout").getOrCreate()
    if int(spark.version.split(".")[0]) < 4:
        raise RuntimeError(f"this is Spark {spark.version}, and Dugout needs Spark 4")
    # Files are put in order by these names: staged ones by number, and then each URL's by path.
    staged = "file://" + re.sub(r"([\\{}\[\]*?])", r"\\\1", job["staged"])
    lines = lines_of(spark, staged, F.col("_metadata.file_name"))
    for i, url in enumerate(job["urls"]):
        file = F.concat(F.lit(f"u{i:06} "), F.col("_metadata.file_path"))
        lines = lines.union(lines_of(spark, url, file))
    lines.createTempView("lines")
    spark.sql(QUERY).write.text("file://" + job["parts"])
    spark.stop()


try:
    with open(sys.argv[1], encoding="utf-8") as job_file:
        run(json.load(job_file))
except Exception as error:
    print(error, file=sys.stderr)
    said = [line for line in str(error).splitlines() if line.strip() and line[0] != "\t"]
    causes = [line for line in said if not line.startswith("An error occurred while calling")]
    print("dugout-failure:", " ".join(causes[:2]), file=sys.stderr)
    sys.exit(1)
