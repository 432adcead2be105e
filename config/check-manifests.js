// Checks rendered Kubernetes manifests, given as a JSON list, against their schemas. Those let a
// misspelled key pass, so the manifests are also compiled against their TypeScript types.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";

const file = process.argv[2];
const source = [];
for (const [n, manifest] of JSON.parse(readFileSync(file, "utf8")).entries()) {
  const { apiVersion, kind } = manifest;
  const library = apiVersion.startsWith("monitoring.")
    ? "@kubernetes-models/prometheus-operator"
    : "kubernetes-models";
  const from = `${library}/${apiVersion}`;
  const Model = (await import(from))[kind];
  new Model(manifest).validate();
  source.push(
    `import type { I${kind} as Kind${n} } from "${from}";`,
    `export const manifest${n}: Kind${n} = ${JSON.stringify(manifest)};`,
  );
}

const typed = `${file}.mts`;
writeFileSync(typed, source.join("\n"));
const program = ts.createProgram([typed], {
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: [],
});
for (const { messageText } of ts.getPreEmitDiagnostics(program)) {
  console.error(ts.flattenDiagnosticMessageText(messageText, "\n"));
  process.exitCode = 1;
}
rmSync(typed);
