// What copy-idl.mjs uses of Node.
declare module "node:fs" {
  export function readFileSync(file: URL, encoding: "utf8"): string;
  export function writeFileSync(file: URL, text: string): void;
}

declare module "node:process" {
  export const argv: string[];
  export function exit(code: number): never;
}
