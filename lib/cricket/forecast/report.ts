import type { Career } from "../careers/career.ts";
import type { RunForecast } from "./runs.ts";

type Shared = "period" | "holdout" | "recommended" | "interval" | "parameters" | "notes";

/** A forecast as plain data, which the command and the request both give. */
export interface ForecastReport
  extends Pick<RunForecast, Shared>, Pick<Career, "format" | "credit"> {
  player: Pick<Career, "id" | "name" | "team">;
  scores: object[];
  forecasts: object[];
}

export function forecastReport(forecast: RunForecast): ForecastReport {
  const { career, period, holdout, recommended, interval, parameters } = forecast;
  const { id, name, team, format, credit } = career;
  return {
    ...{ player: { id, name, team }, format, period, holdout },
    scores: forecast.scores.objects(),
    ...{ recommended, interval },
    forecasts: forecast.forecasts.objects(),
    ...{ parameters, credit, notes: [...career.notes, ...forecast.notes] },
  };
}
