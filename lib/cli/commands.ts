/**
 * Every command and its line in `--help`. The command NAME lives in `NAME.ts` (dashes as
 * underscores), which exports `define(command)` and is loaded only when that command runs.
 */
export const COMMANDS: Record<string, string> = {
  "demo": "stream the sample league over TCP and answer the example requests",
  "ingest": "read football data into the store and refit the models",
  "replay": "play a stream file, or the sample, as the live producer does",
  "serve-requests": "answer request files with response files",
  "schemas": "print or write the JSON Schemas of requests and responses",
  "export": "write a table",
  "chart": "draw a chart as SVG or PNG",
  "report": "write the season's findings as one HTML page",
  "values": "fit the action-value models and value each action",
  "forecast": "forecast a football match, a season's end or a player",
  "backtest": "test the football forecasts, walking forward",
  "cricket": "careers, run forecasts, tournament odds and the wicket warning",
  "basketball": "rest splits, the effect of rest, and a win model",
  "spark": "summarise a large archive on Apache Spark, and ingest it",
  "download": "fetch a public data set",
  "notebooks": "open the notebooks in JupyterLab, or run them headless",
  "init": "lay out a workspace: notebooks, data, requests and responses",
};
