// The yardstick for speed: read a stream file and JSON.parse each line, and nothing else.
const text = (await Deno.open(Deno.args[0])).readable.pipeThrough(new TextDecoderStream());
let unfinished = "";
let parsed = 0;
for await (const piece of text) {
  const lines = (unfinished + piece).split("\n");
  unfinished = lines.pop();
  for (const line of lines) parsed += Number(JSON.parse(line) !== null);
}
console.log(parsed);
