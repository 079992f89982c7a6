/** XML as a tree of elements. Nothing that a document declares is ever expanded or fetched. */
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { DugoutError, messageOf } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { declaredText, readText } from "./text.ts";

/** An element. Names have no namespace prefix, and values are trimmed text. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text, without its children's. */
  text: string;
  line: number;
}

/** The parser's form of an element or a text: one key for its name, and ":@" for attributes. */
type Parsed = Record<string | symbol, unknown>;

/** Matching to the end when one is never closed keeps the search linear. */
const LITERAL = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const DECLARATION = /<!(?!--|\[CDATA\[)/;
const OWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;
const PREDEFINED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const PLACE = XMLParser.getMetaDataSymbol() as unknown as symbol;

function resolveReferences(value: string): string {
  if (!value.includes("&")) return value;
  return value.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name, number) => {
    if (name) return PREDEFINED[name];
    const point = Number(`0${number}`);
    return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
  });
}

const PARSER = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  removeNSPrefix: true,
  // Spelling out each element's path is a good part of the parser's time.
  jPath: false,
  maxNestedTags: LIMITS.nesting,
  // The parser's own decoder also knows HTML's entities and those of a DOCTYPE.
  entityDecoder: {
    decode: resolveReferences,
    setExternalEntities() {},
    addInputEntities() {},
    setXmlVersion() {},
    reset() {},
  },
});

/** The line of each offset, for offsets that never decrease. */
function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf("\n", next + 1);
    return line;
  };
}

function checkSyntax(text: string, source: string): void {
  const blank = (literal: string) => " ".repeat(literal.length);
  const fault = DECLARATION.exec(text) ??
    (OWN_ENTITY.test(text) ? OWN_ENTITY.exec(text.replace(LITERAL, blank)) : null);
  if (fault) {
    throw new DugoutError(
      `${source}, line ${
        lineCounter(text)(fault.index)
      }: a DOCTYPE and entities are not allowed; ` +
        "write & as &amp;",
    );
  }
  const verdict = XMLValidator.validate(text);
  if (verdict === true) return;
  // Elements that are still open at the end are listed, and placed on line 1.
  const [line, cause] = verdict.err.msg.startsWith("Invalid '[")
    ? [lineCounter(text)(text.length), "the XML ends early"]
    : [verdict.err.line, verdict.err.msg.slice(0, 160)];
  throw new DugoutError(`${source}, line ${line}: ${cause}`);
}

function toElement(
  name: string,
  node: Parsed,
  lineAt: (offset: number) => number,
): XmlElement {
  const line = lineAt((node[PLACE] as { startIndex: number } | undefined)?.startIndex ?? 0);
  const attributes = (node[":@"] ?? {}) as XmlElement["attributes"];
  const element: XmlElement = { name, attributes, children: [], text: "", line };
  for (const child of node[name] as Parsed[]) {
    const key = Object.keys(child)[0];
    if (key === "#text") element.text += child[key];
    else element.children.push(toElement(key, child, lineAt));
  }
  return element;
}

/** The root element of a document. An error names `source`, the line and the cause. */
export function parseXml(document: string, source: string): XmlElement {
  if (document.length > LIMITS.xmlBytes) {
    throw new DugoutError(
      `${source}: larger than ${mebibytes(LIMITS.xmlBytes)}, the limit for XML`,
    );
  }
  // The declaration must come first, but people paste documents after a blank line.
  const text = document.replace(/\r\n?/g, "\n").replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1");
  checkSyntax(text, source);
  let nodes: Parsed[];
  try {
    nodes = PARSER.parse(text);
  } catch (error) {
    const deep = /nested/i.test(messageOf(error));
    const cause = deep ? `nested more than ${LIMITS.nesting} levels deep` : messageOf(error);
    throw new DugoutError(`${source}: ${cause}`);
  }
  const [root, second] = toElement("document", { document: nodes }, lineCounter(text)).children;
  if (root && !second) return root;
  throw new DugoutError(`${source}, line ${second?.line ?? 1}: expected one root element`);
}

/** The root element of a file, in the encoding that it declares. */
export async function readXml(
  input: { name: string; bytes(): Promise<Uint8Array> },
): Promise<XmlElement> {
  const { name } = input;
  const bytes = await input.bytes();
  const text = declaredText(bytes, name) ??
    await readText({ name, bytes: () => Promise.resolve(bytes) });
  return parseXml(text, name);
}

/** The elements called `name` at any depth below `element`, in the order of the document. */
export function descendants(element: XmlElement, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (child: XmlElement): void => {
    if (child.name === name) found.push(child);
    child.children.forEach(visit);
  };
  element.children.forEach(visit);
  return found;
}
