/** Where the data came from, and what its terms ask. */
import { Buffer } from "node:buffer";
import { extname } from "node:path";
import { creditOf } from "../../charts/football/credit.ts";
import { attribution } from "../../football/providers/list.ts";
import { DugoutError, messageOf, UsageError } from "../../io/errors.ts";
import type { Draft } from "./draft.ts";
import { type Content, h } from "../html.ts";

const IMAGE_TYPES: Record<string, string> = {
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".svg": "image/svg+xml",
};

export const SYNTHETIC =
  "Synthetic data. The clubs, players and matches are simulated, and no figure here is evidence " +
  "about real football or about the models' accuracy.";

/** An image file as an address that holds all of it. */
export async function embeddedLogo(path: string): Promise<string> {
  const type = IMAGE_TYPES[extname(path).toLowerCase()];
  if (!type) throw new UsageError(`${path}: a logo's file must end in .png, .jpg or .svg.`);
  const bytes = await Deno.readFile(path).catch((error) => {
    const cause = messageOf(error).replace(/ \(os error.*/s, "");
    throw new DugoutError(`${path}: cannot be read: ${cause}`, { cause: error });
  });
  return `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
}

export function creditSection(draft: Draft, logo: string | undefined): Content {
  const { data } = draft;
  const credit = data.synthetic ? SYNTHETIC : creditOf(data);
  const sources = data.matches.map(({ sheet }) => attribution(sheet));
  const terms = new Map(sources.map(({ name, logoTerms }) => [name, logoTerms]));
  return [
    logo && h("img", { class: "logo", src: logo, alt: "Logo" }),
    credit && h("p", {}, credit),
    [...terms].map(([name, logoTerms]) =>
      logoTerms && [
        h("p", {}, logoTerms),
        !logo && draft.leaveOut(
          `${name}'s logo`,
          "Add it with `dugout report --logo FILE` before sharing this page.",
        ),
      ]
    ),
    h("p", {}, "Ratings, values, forecasts and charts were computed by Dugout."),
  ];
}
