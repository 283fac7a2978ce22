// Reads {"diagrams": [...]} from standard input, and prints Mermaid's verdict on each.
import { json } from "node:stream/consumers";
import mermaid from "mermaid";

const { diagrams } = await json(process.stdin);
for (const diagram of diagrams) {
  const verdict = await mermaid.parse(diagram).then(
    () => "ok",
    (error) => `refused: ${JSON.stringify(error.message)}`,
  );
  console.log(verdict);
}
