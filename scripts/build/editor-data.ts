import { writeFileSync } from 'node:fs';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';

type Manifest = Parameters<typeof getWebTypesData>[0];

/** A hover stays short, and the generators read each attribute's values from `parsedType`. */
const OPTIONS = { typesSrc: 'parsedType', hideCssPropertiesDocs: true, hideMethodDocs: true };

/** Both kinds of menu have the same variables, and an editor would offer each twice. */
function withVariablesOnce(manifest: object): Manifest {
  let count = 0;
  const json = JSON.stringify(manifest, (key, value: unknown) =>
    key === 'cssProperties' && count++ > 0 ? undefined : value,
  );
  return JSON.parse(json) as Manifest;
}

/** Writes what VS Code and the JetBrains editors complete tags, attributes and CSS variables from. */
export function buildEditorData(fullManifest: object): void {
  const manifest = withVariablesOnce(fullManifest);
  const files = {
    'vscode.html-custom-data.json': getVsCodeHtmlCustomData(manifest, OPTIONS),
    'vscode.css-custom-data.json': getVsCodeCssCustomData(manifest, OPTIONS),
    'web-types.json': getWebTypesData(manifest, OPTIONS),
  };
  for (const [name, json] of Object.entries(files)) {
    writeFileSync(`dist/${name}`, JSON.stringify(JSON.parse(json)));
  }
}
