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
  "download": "fetch a public data set",
  "notebooks": "open the notebooks in JupyterLab, or run them headless",
  "init": "lay out a workspace: notebooks, data, requests and responses",
};
