/**
 * Every command, its module and its line in `--help`. The module exports `define(command)`, and is
 * loaded only when that command runs.
 */
export const COMMANDS: Record<string, [module: string, summary: string]> = {
  "demo": ["football/demo.ts", "stream the sample league over TCP and answer the example requests"],
  "ingest": ["football/ingest.ts", "read football data into the store and refit the models"],
  "replay": ["football/replay.ts", "play a stream file, or the sample, as the live producer does"],
  "serve-requests": ["serve_requests.ts", "answer request files with response files"],
  "schemas": ["schemas.ts", "print or write the JSON Schemas of requests and responses"],
  "export": ["football/export.ts", "write a table"],
  "chart": ["chart.ts", "draw a chart as SVG or PNG"],
  "report": ["football/report.ts", "write the season's findings as one HTML page"],
  "match-report": ["football/match_report.ts", "put one match on one page, as HTML or a picture"],
  "values": ["football/values.ts", "choose and fit the action-value models, and show the best"],
  "scout": ["football/scout.ts", "find similar football players, or compare some"],
  "forecast": [
    "football/forecast.ts",
    "forecast football fixtures, a match, a season's end or a player",
  ],
  "backtest": ["football/backtest.ts", "test the football forecasts, walking forward"],
  "fantasy": ["fantasy/mod.ts", "Fantasy Premier League: expected points, squads and transfers"],
  "cricket": ["cricket/mod.ts", "careers, run forecasts, tournament odds and the wicket warning"],
  "basketball": ["basketball/mod.ts", "rest splits, the effect of rest, and a win model"],
  "spark": ["football/spark.ts", "summarise a large archive on Apache Spark, and ingest it"],
  "download": ["download.ts", "fetch a public data set"],
  "notebooks": ["notebooks.ts", "open the notebooks in JupyterLab, or run them headless"],
  "init": ["init.ts", "lay out a workspace: notebooks, data, requests and responses"],
};
